package org.alphorn.kernel.trial;

import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.subprocess.Species;

/** Applies cuts to one event, as a block of size one. */
public final class SingleEvent {
  private final EventColumns block;
  private final double[] weight = new double[EventColumns.CAPACITY];

  public SingleEvent(ColumnMath math) {
    block = new EventColumns(math);
  }

  /**
   * Returns whether an event passes. The cuts see its outgoing particles, and those decayed
   * particles whose roles they name.
   */
  public boolean passes(Event event, List<Cut> cuts) {
    List<Event.Entry> visible =
        event.entries().stream()
            .filter(
                entry ->
                    entry.status() == Event.Status.OUTGOING
                        || (entry.isProduced()
                            && cuts.stream().anyMatch(cut -> cut.roles().contains(entry.role()))))
            .toList();
    block.reset(
        visible.stream().map(entry -> Species.of(entry.role(), entry.particle())).toList(), 1);
    for (int particle = 0; particle < visible.size(); particle++) {
      block.energy(particle)[0] = visible.get(particle).energy();
      block.px(particle)[0] = visible.get(particle).px();
      block.py(particle)[0] = visible.get(particle).py();
      block.pz(particle)[0] = visible.get(particle).pz();
    }
    weight[0] = 1;
    cuts.forEach(cut -> cut.apply(block, weight));
    return weight[0] != 0;
  }
}
