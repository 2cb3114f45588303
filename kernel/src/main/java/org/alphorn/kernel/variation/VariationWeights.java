package org.alphorn.kernel.variation;

import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.candidate.Candidates.Column.SCALE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.FullColourReweighter;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.trial.TrialPhysics;
import org.apache.commons.math3.util.FastMath;

/**
 * Computes by which factor the weight of an event changes with each other scale or parton density.
 *
 * @param electroweakOrder the process's limit on the number of electroweak couplings
 */
public record VariationWeights(
    Variations variations,
    TrialPhysics physics,
    Optional<Mlm> matching,
    List<IntegrationChannel> channels,
    FullColourReweighter fullColour,
    OptionalInt electroweakOrder) {

  /**
   * Returns the factor of each variation for a candidate and its event; none without variations.
   */
  public List<Double> factors(Event event, Candidates candidates, int row, Workspace workspace) {
    return variations.isEmpty()
        ? List.of()
        : factors(event, candidates.get(row, SCALE), square(candidates, row, workspace));
  }

  private List<Double> factors(Event event, double scale, DoubleUnaryOperator square) {
    Beams beams = physics.beams();
    Event.Entry first = event.entries().get(0);
    Event.Entry second = event.entries().get(1);
    int[] partons = {
      first.particle().pdg(),
      (beams.antiproton() ? second.particle().anti() : second.particle()).pdg()
    };
    double[] logX = {
      FastMath.log(first.energy() / beams.firstEnergy()),
      FastMath.log(second.energy() / beams.secondEnergy())
    };
    double[] logScaleSquared = new double[2];
    double[][] xf = new double[2][2];
    Mlm.History history =
        matching.map(mlm -> mlm.history(event, scale)).orElse((coupling, factor) -> 1);
    ToDoubleFunction<Variations.Variation> weight =
        choice -> {
          Arrays.fill(logScaleSquared, 2 * FastMath.log(choice.factorisation() * event.scale()));
          choice.grid().evaluate(logX, logScaleSquared, 2, partons, xf);
          double renormalisation = choice.renormalisation() * physics.scales().renormalisation();
          return xf[0][0]
              * xf[1][1]
              * square.applyAsDouble(choice.coupling().frozen(renormalisation * scale))
              * history.factor(choice.coupling(), renormalisation);
        };
    double own =
        weight.applyAsDouble(
            new Variations.Variation(1, 1, physics.densities().grid(), physics.coupling()));
    return variations.choices.stream().map(choice -> weight.applyAsDouble(choice) / own).toList();
  }

  /**
   * How the squared amplitude depends on α_s. It is a plain power unless electroweak bosons can be
   * exchanged between quark lines.
   */
  private DoubleUnaryOperator square(Candidates candidates, int row, Workspace workspace) {
    ColourOrdering ordering = channels.get(candidates.index(row, CHANNEL)).ordering();
    int coloured = ordering.colouredLegs();
    long quarks = ordering.flavours().get(0).particles().stream().filter(Particle::isQuark).count();
    if (quarks <= 2
        || electroweakOrder.orElse(Integer.MAX_VALUE) <= ordering.layout().legs() - coloured) {
      return alphaS -> FastMath.pow(alphaS, coloured - 2);
    }
    Map<Double, Double> known = new HashMap<>();
    return alphaS ->
        known.computeIfAbsent(alphaS, each -> fullColour.squared(candidates, row, each, workspace));
  }
}
