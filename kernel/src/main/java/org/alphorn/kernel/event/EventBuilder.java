package org.alphorn.kernel.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.candidate.Candidates.Column;
import org.alphorn.kernel.candidate.RandomStream;
import org.alphorn.kernel.decay.OnShellDecays;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.IntegrationChannel;
import org.alphorn.kernel.variation.VariationWeights;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Turns candidates into events. Every event that a run cuts on, measures or writes is made here.
 *
 * @param mirrored whether each channel also stands for its image with the beams exchanged
 * @param factorisation the factorisation scale over Q
 */
public record EventBuilder(
    List<IntegrationChannel> channels,
    Parameters model,
    boolean mirrored,
    boolean spinCorrelations,
    double factorisation,
    VariationWeights variations,
    ResonanceLister resonances,
    Lanes lanes) {

  /**
   * Returns a candidate's event as its process declares it: decayed, with weight 1, and without
   * internal resonances.
   */
  public Event declared(Candidates candidates, int row) {
    Integrand integrand = channels.get(candidates.index(row, Column.CHANNEL)).integrand();
    var random = new SplitMix64(RandomStream.ON_SHELL_DECAYS.bits(candidates.seed(row)));
    return new Event(
        1,
        factorisation * candidates.get(row, Column.SCALE),
        candidates.get(row, Column.ALPHA_S),
        EventRecord.entries(
            candidates,
            row,
            integrand,
            mirrored,
            new OnShellDecays(model, spinCorrelations, random)));
  }

  /**
   * Returns the events of some candidates, each with its own weight in pb. The weights of one work
   * unit add up to an estimate of the cross section.
   */
  public List<Event> weighted(Candidates candidates) {
    return events(candidates, row -> candidates.get(row, Column.WEIGHT));
  }

  /**
   * Returns the events of candidates that have been unweighted, as they are written.
   *
   * @param meanBias the bias averaged over the cross section, which makes their mean weight 1
   */
  public List<Event> unweighted(Candidates candidates, double meanBias) {
    return resonances.list(events(candidates, row -> meanBias), candidates, lanes);
  }

  private List<Event> events(Candidates candidates, IntToDoubleFunction biasedWeight) {
    var workspace = new Workspace(lanes);
    List<Event> events = new ArrayList<>(candidates.size());
    for (int row = 0; row < candidates.size(); row++) {
      Event event = declared(candidates, row);
      double weight = biasedWeight.applyAsDouble(row) / candidates.get(row, Column.BIAS);
      List<Double> factors = variations.factors(event, candidates, row, workspace);
      events.add(
          weight == 1 && factors.isEmpty()
              ? event
              : new Event(weight, event.scale(), event.alphaS(), event.entries(), factors));
    }
    return events;
  }
}
