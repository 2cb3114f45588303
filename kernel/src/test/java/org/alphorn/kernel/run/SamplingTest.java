package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Particle;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.config.Installation;
import org.alphorn.kernel.decay.BosonDecayer;
import org.alphorn.kernel.math.Combinatorics;
import org.alphorn.kernel.matrixelement.MatrixElements;
import org.alphorn.kernel.pdf.Cteq5l;
import org.alphorn.kernel.pdf.PdfGrid;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A run samples helicities, colour orderings and flavours. Held at one point of phase space, its
 * result must be the matrix element there, summed exactly.
 */
class SamplingTest {
  private static final double BEAM = 7000;
  private static final double SCALE = 100;
  private static final double PICOBARN = 3.893793721e8;
  private static final String CARD =
      "events=0 precision=0.002 mapper=one-point beams.sqrtS=14000 scale.value=100 model.alphaS=0.118"
          + " cuts.jet.minPt=1 cuts.jet.maxEta=50 cuts.jet.minDeltaR=0.01 maxLightQuarkPairs=3 ";

  /** Particles that a map cannot tell apart: leptons, jets, or those of one mass. */
  private record Kind(double mass, boolean isJet) {
    static Kind of(Particle particle) {
      double mass = TestModel.MODEL.mass(particle);
      return new Kind(mass, mass == 0 && particle.isColoured());
    }

    static Kind of(Topology.Leg leg) {
      return new Kind(leg.mass(), leg.mass() == 0 && leg.minPt() > 0);
    }
  }

  /** Deals fixed momenta to the particles of their kind, in any order and for either beam. */
  private record OnePoint(List<Kind> kinds, List<double[]> momenta) implements PhaseSpaceMapper {
    @Override
    public String name() {
      return "one-point";
    }

    @Override
    public String description() {
      return "A single point";
    }

    List<double[][]> deals(List<Kind> takers) {
      List<double[][]> deals = new ArrayList<>();
      List<Integer> all = IntStream.range(0, kinds.size()).boxed().toList();
      for (List<Integer> order : Combinatorics.permutations(all)) {
        if (order.stream().map(kinds::get).toList().equals(takers)) {
          for (int turn : List.of(1, -1)) {
            deals.add(
                order.stream()
                    .map(momenta::get)
                    .map(p -> new double[] {p[0], p[1], turn * p[2], turn * p[3]})
                    .toArray(double[][]::new));
          }
        }
      }
      return deals;
    }

    @Override
    public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
      return List.of(new Dealer(deals(topology.outgoing().stream().map(Kind::of).toList())));
    }
  }

  private record Dealer(List<double[][]> deals) implements PhaseSpaceMap {
    @Override
    public List<String> coordinates() {
      return List.of("deal");
    }

    @Override
    public void generate(PointBlock block) {
      for (int i = 0; i < block.size(); i++) {
        double[][] deal = deals.get((int) (block.coordinate(0)[i] * deals.size()));
        for (int particle = 0; particle < deal.length; particle++) {
          block.energy(particle)[i] = deal[particle][0];
          block.px(particle)[i] = deal[particle][1];
          block.py(particle)[i] = deal[particle][2];
          block.pz(particle)[i] = deal[particle][3];
        }
        block.weight()[i] = 1;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "process=Njets jets=4, g g -> g g g g, g g g g g g",
    "process=Njets jets=3, d u -> d u g, u d u d g",
    "process=Njets jets=2, u u -> u u, u u u u",
    "process=Njets jets=4, u u~ -> u u~ g g, u u~ u u~ g g",
    "process=Njets jets=4, d u -> d u s s~, u d u d s s~",
    "process=Njets jets=4, u u -> u u u u~, u u u u u u~",
    "process=wjet jets=3, u g -> W+ d u u~, u g ve e+ d u u~",
    "process=2Q jets=3, u u -> t t~ u u g, u u t t~ u u g",
    "'process=4Q heavyQuarks=top,top jets=1', u g -> t t~ t t~ u, u g t t~ t t~ u",
    "process=QQh jets=1, g g -> t t~ H g, g g t t~ H g"
  })
  void theMeanWeightIsTheExactSum(String process, String name, String reaction) {
    List<Particle> particles = TestModel.particles(reaction);
    List<Kind> kinds = particles.stream().skip(2).map(Kind::of).toList();
    double[][] momenta = TestModel.point(particles, 1);
    var point = new OnePoint(kinds, Arrays.asList(momenta).subList(2, momenta.length));
    String card = CARD + process + " subprocesses.keep=" + name.replace(" ", "");

    RunResult sampled =
        Runs.run(
                Generator.prepare(
                    Runs.process(card),
                    TextCard.of(card),
                    new Installation(
                        List.of(point),
                        List.of(new BosonDecayer()),
                        List.of(),
                        List.of(),
                        new PdfLibrary(List.of()),
                        TestModel.LANES)),
                2)
            .result();

    var elements = new MatrixElements(TextCard.of(card), TestModel.LANES);
    PdfGrid densities = Cteq5l.compute().grid();
    double exact =
        point.deals(kinds).stream()
            .mapToDouble(deal -> exactWeight(particles, deal, elements, densities))
            .average()
            .orElseThrow();
    assertThat(sampled.errorPb()).isLessThan(0.0025 * exact);
    assertThat(sampled.crossSectionPb()).isCloseTo(exact, within(4 * sampled.errorPb()));
  }

  /** (2π)⁴⁻³ⁿ |M|² x₁f₁ x₂f₂ / ŝ², for both ways to take the partons from the beams. */
  private static double exactWeight(
      List<Particle> particles, double[][] outgoing, MatrixElements elements, PdfGrid densities) {
    double first = Arrays.stream(outgoing).mapToDouble(p -> p[0] + p[3]).sum() / 2;
    double second = Arrays.stream(outgoing).mapToDouble(p -> p[0] - p[3]).sum() / 2;
    List<List<Double>> momenta = new ArrayList<>();
    momenta.add(List.of(first, 0.0, 0.0, first));
    momenta.add(List.of(second, 0.0, 0.0, -second));
    Arrays.stream(outgoing).forEach(p -> momenta.add(Arrays.stream(p).boxed().toList()));
    List<Integer> codes = particles.stream().map(Particle::pdg).toList();
    List<Integer> produced = codes.subList(2, codes.size());
    double sum =
        Combinatorics.permutations(codes.subList(0, 2)).stream()
            .distinct()
            .mapToDouble(
                incoming ->
                    densities.xf(incoming.get(0), first / BEAM, SCALE)
                        * densities.xf(incoming.get(1), second / BEAM, SCALE)
                        * elements.squared(
                            new MatrixElements.PhaseSpacePoint(
                                incoming, produced, momenta, false, Map.of(), false)))
            .sum();
    return PICOBARN
        * Math.pow(2 * Math.PI, 4 - 3 * outgoing.length)
        * sum
        / Math.pow(4 * first * second, 2);
  }
}
