package org.alphorn.kernel.variation;

import static org.alphorn.kernel.unweighting.Candidates.Column.CHANNEL;
import static org.alphorn.kernel.unweighting.Candidates.Column.SCALE;
import static org.alphorn.kernel.unweighting.Candidates.Column.WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.record.EventRecord;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.ExactWeights;
import org.apache.commons.math3.util.FastMath;

/**
 * Makes events with the factors of their variations.
 *
 * @param electroweakOrder the process's limit on such couplings
 */
public record Reweighting(
    Variations variations,
    Conditions conditions,
    Optional<Mlm> matching,
    EventRecord.Maker maker,
    ExactWeights exactWeights,
    OptionalInt electroweakOrder,
    Lanes lanes) {

  /** The events of some candidates, with their own weights in pb. */
  public List<Event> weighted(Candidates candidates) {
    return events(candidates, row -> candidates.get(row, WEIGHT));
  }

  /**
   * The events of candidates that have been unweighted. The mean bias makes their mean weight 1.
   */
  public List<Event> unweighted(Candidates candidates, double meanBias) {
    return maker.resonances().list(events(candidates, row -> meanBias), candidates, lanes);
  }

  private List<Event> events(Candidates candidates, IntToDoubleFunction biasedWeight) {
    var workspace = new Workspace(lanes);
    List<Event> events = new ArrayList<>(candidates.size());
    for (int row = 0; row < candidates.size(); row++) {
      Event event = maker.event(candidates, row);
      double weight = biasedWeight.applyAsDouble(row) / candidates.get(row, Candidates.Column.BIAS);
      events.add(
          weight == 1 && variations.isEmpty()
              ? event
              : new Event(
                  weight,
                  event.scale(),
                  event.alphaS(),
                  event.entries(),
                  variations.isEmpty()
                      ? List.of()
                      : factors(
                          event, candidates.get(row, SCALE), square(candidates, row, workspace))));
    }
    return events;
  }

  private List<Double> factors(Event event, double scale, DoubleUnaryOperator square) {
    Beams beams = conditions.beams();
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
    ToDoubleFunction<Variations.Choice> weight =
        choice -> {
          Arrays.fill(logScaleSquared, 2 * FastMath.log(choice.factorisation() * event.scale()));
          choice.grid().evaluate(logX, logScaleSquared, 2, partons, xf);
          double renormalisation = choice.renormalisation() * conditions.scales().renormalisation();
          return xf[0][0]
              * xf[1][1]
              * square.applyAsDouble(choice.coupling().frozen(renormalisation * scale))
              * history.factor(choice.coupling(), renormalisation);
        };
    double own =
        weight.applyAsDouble(
            new Variations.Choice(1, 1, conditions.densities().grid(), conditions.coupling()));
    return variations.choices.stream().map(choice -> weight.applyAsDouble(choice) / own).toList();
  }

  /**
   * How the squared amplitude depends on α_s. It is a plain power unless electroweak bosons can be
   * exchanged between quark lines.
   */
  private DoubleUnaryOperator square(Candidates candidates, int row, Workspace workspace) {
    Channel channel = maker.integrands().get(candidates.index(row, CHANNEL)).channel();
    int coloured = channel.colouredLegs();
    long quarks = channel.members().get(0).particles().stream().filter(Particle::isQuark).count();
    if (quarks <= 2
        || electroweakOrder.orElse(Integer.MAX_VALUE) <= channel.layout().legs() - coloured) {
      return alphaS -> FastMath.pow(alphaS, coloured - 2);
    }
    Map<Double, Double> known = new HashMap<>();
    return alphaS ->
        known.computeIfAbsent(
            alphaS, each -> exactWeights.squared(candidates, row, each, workspace));
  }
}
