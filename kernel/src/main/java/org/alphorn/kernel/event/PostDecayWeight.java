package org.alphorn.kernel.event;

import java.util.List;
import java.util.Optional;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.decay.LeptonThreshold;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.SingleEvent;
import org.alphorn.kernel.trial.TrialPhysics;

/**
 * The factor on a candidate's weight that needs its decayed event: the leptons' thresholds, the
 * cuts that see on-shell decays, and the matching's couplings. It is computed on the very event
 * that would be written.
 */
public final class PostDecayWeight {
  private final List<List<Cut>> cutsOfChannel;

  /** The thresholds by channel, off-shell boson and decay channel; empty if switched off. */
  private final LeptonThreshold[][][] thresholds;

  private final TrialPhysics trialPhysics;
  private final Optional<Mlm> matching;
  private final EventBuilder events;
  private final SingleEvent singleEvent;

  public PostDecayWeight(
      TrialPhysics trialPhysics,
      Optional<Mlm> matching,
      EventBuilder events,
      boolean leptonThreshold,
      ColumnMath math) {
    thresholds =
        events.channels().stream()
            .map(
                each ->
                    leptonThreshold
                        ? thresholds(each.ordering(), events.model())
                        : new LeptonThreshold[0][])
            .toArray(LeptonThreshold[][][]::new);
    cutsOfChannel =
        events.channels().stream()
            .map(
                each ->
                    trialPhysics.cuts().stream()
                        .filter(each.ordering().finalState()::defers)
                        .toList())
            .toList();
    this.trialPhysics = trialPhysics;
    this.matching = matching;
    this.events = events;
    singleEvent = new SingleEvent(math);
  }

  /** Returns the factor of one candidate; 0 if its event fails a cut. */
  public double of(Candidates candidates, int row) {
    return threshold(candidates, row) * ofEvent(candidates, row);
  }

  private static LeptonThreshold[][] thresholds(ColourOrdering ordering, Parameters model) {
    return ordering.finalState().decays().stream()
        .map(
            pair ->
                pair.channels().stream()
                    .map(each -> LeptonThreshold.of(each, ordering.isScalar(pair), model))
                    .toArray(LeptonThreshold[]::new))
        .toArray(LeptonThreshold[][]::new);
  }

  private double threshold(Candidates candidates, int row) {
    int channel = candidates.index(row, Candidates.Column.CHANNEL);
    int choice = candidates.index(row, Candidates.Column.DECAY_CHOICE);
    double factor = 1;
    for (int i = 0; i < thresholds[channel].length; i++) {
      LeptonThreshold[] flavours = thresholds[channel][i];
      Integrand.Pair pair = events.channels().get(channel).integrand().pairs().get(i);
      factor *=
          flavours[choice % flavours.length].factor(
              candidates.pairMassSquared(row, pair.fermion(), pair.antifermion()));
      choice /= flavours.length;
    }
    return factor;
  }

  private double ofEvent(Candidates candidates, int row) {
    List<Cut> cuts = cutsOfChannel.get(candidates.index(row, Candidates.Column.CHANNEL));
    if (cuts.isEmpty() && matching.isEmpty()) {
      return 1;
    }
    Event event = events.declared(candidates, row);
    if (!cuts.isEmpty() && !singleEvent.passes(event, cuts)) {
      return 0;
    }
    return matching
        .map(
            mlm ->
                mlm.history(event, candidates.get(row, Candidates.Column.SCALE))
                    .factor(trialPhysics.coupling(), trialPhysics.scales().renormalisation()))
        .orElse(1.0);
  }
}
