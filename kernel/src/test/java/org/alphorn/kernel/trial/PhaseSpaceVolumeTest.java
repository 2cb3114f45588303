package org.alphorn.kernel.trial;

import static org.apache.commons.math3.util.CombinatoricsUtils.factorial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.event.Role;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.phasespace.Topology.Leg;
import org.alphorn.api.phasespace.Topology.Propagator;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.phasespace.ColourOrderedMapper;
import org.alphorn.kernel.simd.RandomColumns;
import org.alphorn.kernel.subprocess.Species;
import org.alphorn.kernel.testing.TestModel;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseSpaceVolumeTest {
  private static final double FIRST_BEAM = 160;
  private static final double SECOND_BEAM = 90;
  private static final double S = 4 * FIRST_BEAM * SECOND_BEAM;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** With Φₙ = (π/2)ⁿ⁻¹ ŝⁿ⁻² / (n−1)!(n−2)!, the volume is S/2 × ∫ dx₁ dx₂ Φₙ. */
  @ParameterizedTest
  @CsvSource({
    "2, none",
    "3, none",
    "4, none",
    "2, declared",
    "3, declared",
    "4, declared",
    "3, rival",
    "4, rival"
  })
  void masslessVolumeMeetsTheClosedForm(int n, String resonances) {
    var leg = new Leg(0, false, 0, NO_LIMIT, Collections.nCopies(n, 0.0));
    List<Propagator> lines =
        switch (resonances) {
          case "declared" ->
              List.of(new Propagator(Set.of(n - 2, n - 1), false, true, 80, 3, 0, NO_LIMIT));
          case "rival" ->
              List.of(
                  line(0, 1, 80, 10),
                  new Propagator(Set.of(0, 1, 2), false, false, 130, 15, 0, NO_LIMIT));
          default -> List.of();
        };
    SummaryStatistics volume = integrate(Collections.nCopies(n, leg), lines, List.of(), 0);

    double exact =
        Math.pow(Math.PI * S / 2, n - 1)
            / (2.0 * factorial(n - 1) * factorial(n - 2) * (n - 1) * (n - 1));
    assertThat(error(volume)).isLessThan(0.02 * exact);
    assertThat(volume.getMean()).isCloseTo(exact, within(4 * error(volume)));
  }

  /** Heavy particles without cuts are made as one cluster, beside the massless ones. */
  @ParameterizedTest
  @ValueSource(strings = {"30 50", "20 40 30", "20 20 30 15", "30 40 0", "30 0 40 0"})
  void massiveVolumeMeetsTheRecursion(String list) {
    double[] masses = Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    List<Leg> legs =
        Arrays.stream(masses)
            .mapToObj(
                mass -> new Leg(mass, false, 0, NO_LIMIT, Collections.nCopies(masses.length, 0.0)))
            .toList();
    SummaryStatistics volume = integrate(legs, List.of(), List.of(), 0);

    double threshold = Math.pow(Arrays.stream(masses).sum(), 2);
    double exact = midpointRule(s -> Math.log(S / s) * volume(s, masses) / 2, threshold, S);
    assertThat(error(volume)).isLessThan(0.02 * exact);
    assertThat(volume.getMean()).isCloseTo(exact, within(4 * error(volume)));
  }

  /** Light bosons are often far apart, where the maps of the beams' sides take the points. */
  @Test
  void theSidesOfTheBeamsShareTheVolumeWithTheCluster() {
    List<Leg> legs =
        DoubleStream.of(8, 12, 0, 0)
            .mapToObj(mass -> new Leg(mass, false, 0, NO_LIMIT, Collections.nCopies(4, 0.0)))
            .toList();
    List<Propagator> lines =
        Stream.of(Set.of(0, 2), Set.of(0, 3), Set.of(1, 2))
            .map(side -> new Propagator(side, true, false, 0, 0, 0, NO_LIMIT))
            .toList();
    assertThat(maps(legs, lines)).hasSize(maps(legs, List.of()).size() + lines.size());
    SummaryStatistics volume = integrate(legs, lines, List.of(), 0);
    double exact = midpointRule(s -> Math.log(S / s) * volume(s, 8, 12, 0, 0) / 2, 20 * 20, S);
    assertThat(error(volume)).isLessThan(0.02 * exact);
    assertThat(volume.getMean()).isCloseTo(exact, within(4 * error(volume)));
  }

  @Test
  void stepsBetweenNeighboursCoverWhatIndependentDirectionsCover() {
    List<Leg> jets = Collections.nCopies(4, new Leg(0, true, 15, 1.2, Collections.nCopies(4, 0.7)));
    List<Cut> cuts =
        List.of(
            new Cuts.MinPt(Role.JET, 15),
            new Cuts.MaxEta(Role.JET, 1.2),
            new Cuts.MinDeltaR(Role.JET, Role.JET, 0.7));
    SummaryStatistics plain = integrate(jets, List.of(), cuts, 2);
    SummaryStatistics chained =
        integrate(
            jets, IntStream.range(0, 3).mapToObj(i -> line(i, i + 1, 0, 0)).toList(), cuts, 2);

    double error = Math.hypot(error(plain), error(chained));
    assertThat(error).isLessThan(0.01 * plain.getMean());
    assertThat(chained.getMean()).isCloseTo(plain.getMean(), within(4 * error));
  }

  /** Φₙ(s) = ∫ dM² Φ₂(s; m₁, M) Φₙ₋₁(M²). */
  private static double volume(double s, double... masses) {
    if (masses.length == 2) {
      return Math.PI
          / (2 * s)
          * Math.sqrt(
              (s - Math.pow(masses[0] + masses[1], 2)) * (s - Math.pow(masses[0] - masses[1], 2)));
    }
    double[] rest = Arrays.copyOfRange(masses, 1, masses.length);
    return midpointRule(
        square -> volume(s, masses[0], Math.sqrt(square)) * volume(square, rest),
        Math.pow(Arrays.stream(rest).sum(), 2),
        Math.pow(Math.sqrt(s) - masses[0], 2));
  }

  private static double midpointRule(DoubleUnaryOperator function, double from, double to) {
    int steps = 200;
    double step = (to - from) / steps;
    return step
        * IntStream.range(0, steps)
            .mapToDouble(i -> function.applyAsDouble(from + (i + 0.5) * step))
            .sum();
  }

  private static Propagator line(int a, int b, double mass, double width) {
    return new Propagator(Set.of(a, b), false, false, mass, width, 0, NO_LIMIT);
  }

  /** The volume, weighted by each particle's pT to the minus this power. */
  private static SummaryStatistics integrate(
      List<Leg> legs, List<Propagator> lines, List<Cut> cuts, int ptPower) {
    List<PhaseSpaceMap> maps = maps(legs, lines);
    var events = new EventColumns(TestModel.LANES.math());
    var points = new PointColumns(events, TestModel.LANES.math());
    var random = new RandomColumns(TestModel.LANES, EventColumns.CAPACITY);
    random.seed(new SplitMix64(1L).longs(EventColumns.CAPACITY).toArray(), EventColumns.CAPACITY);
    var volume = new SummaryStatistics();
    int size = EventColumns.CAPACITY - 3;
    for (int block = 0; block < 12_000; block++) {
      PhaseSpaceMap map = maps.get(block % maps.size());
      events.reset(Collections.nCopies(legs.size(), Species.JET), size);
      for (int dimension = 0; dimension < map.coordinates().size(); dimension++) {
        random.fill(points.coordinate(dimension), size);
      }
      map.generate(points);
      cuts.forEach(cut -> cut.apply(events, points.weight()));
      for (int i = 0; i < size; i++) {
        double energy = 0;
        double pz = 0;
        double shape = 1;
        for (int particle = 0; particle < legs.size(); particle++) {
          energy += events.energy(particle)[i];
          pz += events.pz(particle)[i];
          shape *= Math.pow(events.pt(particle)[i], -ptPower);
        }
        boolean inside = energy + pz < 2 * FIRST_BEAM && energy - pz < 2 * SECOND_BEAM;
        volume.addValue(inside ? maps.size() * points.weight()[i] * shape : 0);
      }
    }
    return volume;
  }

  private static List<PhaseSpaceMap> maps(List<Leg> legs, List<Propagator> lines) {
    return new ColourOrderedMapper()
        .maps(new Topology(FIRST_BEAM, SECOND_BEAM, legs, lines), TextCard.of(""));
  }

  private static double error(SummaryStatistics sample) {
    return Math.sqrt(sample.getVariance() / (double) sample.getN());
  }
}
