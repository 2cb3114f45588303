package org.alphorn.kernel.record;

import java.util.List;
import java.util.Optional;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.decay.LeptonThreshold;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.SingleEvent;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Worker;

/**
 * The leptons' thresholds, the cuts that see on-shell decays, and the matching's couplings, for the
 * very event that would be written.
 */
public final class LateFactors implements Worker.LateFactor {
  private final List<List<Cut>> cutsOfChannel;

  /** For each channel, its lepton pairs and each of their decay channels; empty if switched off. */
  private final LeptonThreshold[][][] thresholds;

  private final Conditions conditions;
  private final Optional<Mlm> matching;
  private final EventRecord.Maker events;
  private final SingleEvent block;

  public LateFactors(
      Conditions conditions,
      Optional<Mlm> matching,
      EventRecord.Maker events,
      boolean leptonThreshold,
      ColumnMath math) {
    thresholds =
        events.integrands().stream()
            .map(
                each ->
                    leptonThreshold
                        ? thresholds(each.channel(), events.model())
                        : new LeptonThreshold[0][])
            .toArray(LeptonThreshold[][][]::new);
    cutsOfChannel =
        events.integrands().stream()
            .map(
                each ->
                    conditions.cuts().stream().filter(each.channel().finalState()::defers).toList())
            .toList();
    this.conditions = conditions;
    this.matching = matching;
    this.events = events;
    block = new SingleEvent(math);
  }

  @Override
  public double of(Candidates candidates, int row) {
    return threshold(candidates, row) * ofEvent(candidates, row);
  }

  private static LeptonThreshold[][] thresholds(Channel channel, Parameters model) {
    return channel.finalState().decays().stream()
        .map(
            pair ->
                pair.channels().stream()
                    .map(each -> LeptonThreshold.of(each, channel.isScalar(pair), model))
                    .toArray(LeptonThreshold[]::new))
        .toArray(LeptonThreshold[][]::new);
  }

  private double threshold(Candidates candidates, int row) {
    int channel = candidates.index(row, Candidates.Column.CHANNEL);
    int choice = candidates.index(row, Candidates.Column.DECAY_CHOICE);
    double factor = 1;
    for (int i = 0; i < thresholds[channel].length; i++) {
      LeptonThreshold[] flavours = thresholds[channel][i];
      Integrand.Pair pair = events.integrands().get(channel).pairs().get(i);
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
    Event event = events.event(candidates, row);
    if (!cuts.isEmpty() && !block.passes(event, cuts)) {
      return 0;
    }
    return matching
        .map(
            mlm ->
                mlm.history(event, candidates.get(row, Candidates.Column.SCALE))
                    .factor(conditions.coupling(), conditions.scales().renormalisation()))
        .orElse(1.0);
  }
}
