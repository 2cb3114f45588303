package org.alphorn.kernel.record;

import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.decay.Momentum;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.trial.SingleEvent;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Worker;

/** Applies the cuts that see on-shell decays, to the very event that would be written. */
public final class DecayCuts implements Worker.LateCuts {
  private final List<List<Cut>> cutsOfChannel;
  private final EventRecord.Maker events;
  private final SingleEvent block;

  public DecayCuts(List<Cut> cuts, EventRecord.Maker events, ColumnMath math) {
    cutsOfChannel =
        events.integrands().stream()
            .map(each -> cuts.stream().filter(each.channel().finalState()::defers).toList())
            .toList();
    this.events = events;
    block = new SingleEvent(math);
  }

  @Override
  public boolean pass(Candidates candidates, int row) {
    List<Cut> cuts = cutsOfChannel.get(candidates.index(row, Candidates.Column.CHANNEL));
    if (cuts.isEmpty()) {
      return true;
    }
    List<Event.Entry> outgoing =
        events.event(candidates, row).entries().stream()
            .filter(entry -> entry.status() == Event.Status.OUTGOING)
            .toList();
    return block.passes(
        outgoing.stream().map(DecayCuts::role).toList(),
        outgoing.stream().map(p -> new Momentum(p.energy(), p.px(), p.py(), p.pz())).toList(),
        cuts);
  }

  private static Role role(Event.Entry entry) {
    return entry.parent() == Event.NO_PARENT
        ? FinalState.roleOf(entry.particle())
        : FinalState.roleOfDecayProduct(entry.particle());
  }
}
