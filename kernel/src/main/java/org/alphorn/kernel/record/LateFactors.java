package org.alphorn.kernel.record;

import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.SingleEvent;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Worker;

/**
 * The cuts that see on-shell decays, and the matching's couplings, for the very event that would be
 * written.
 */
public final class LateFactors implements Worker.LateFactor {
  private final List<List<Cut>> cutsOfChannel;
  private final Conditions conditions;
  private final Optional<Mlm> matching;
  private final EventRecord.Maker events;
  private final SingleEvent block;

  public LateFactors(
      Conditions conditions, Optional<Mlm> matching, EventRecord.Maker events, ColumnMath math) {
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
