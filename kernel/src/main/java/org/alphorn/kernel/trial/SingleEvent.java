package org.alphorn.kernel.trial;

import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.subprocess.Species;

/** Holds one event to cuts, as a block of one. */
public final class SingleEvent {
  private final EventColumns block;
  private final double[] weight = new double[EventColumns.CAPACITY];

  public SingleEvent(ColumnMath math) {
    block = new EventColumns(math);
  }

  /** The cuts see its outgoing particles, and those decayed ones whose roles they name. */
  public boolean passes(Event event, List<Cut> cuts) {
    List<Event.Entry> seen =
        event.entries().stream()
            .filter(
                entry ->
                    entry.status() == Event.Status.OUTGOING
                        || (entry.isProduced()
                            && cuts.stream().anyMatch(cut -> cut.roles().contains(entry.role()))))
            .toList();
    block.reset(seen.stream().map(entry -> Species.of(entry.role(), entry.particle())).toList(), 1);
    for (int particle = 0; particle < seen.size(); particle++) {
      block.energy(particle)[0] = seen.get(particle).energy();
      block.px(particle)[0] = seen.get(particle).px();
      block.py(particle)[0] = seen.get(particle).py();
      block.pz(particle)[0] = seen.get(particle).pz();
    }
    weight[0] = 1;
    cuts.forEach(cut -> cut.apply(block, weight));
    return weight[0] != 0;
  }
}
