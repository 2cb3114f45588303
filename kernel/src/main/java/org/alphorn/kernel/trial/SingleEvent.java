package org.alphorn.kernel.trial;

import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.decay.Momentum;

/** Holds one event to cuts, as a block of one. */
public final class SingleEvent {
  private final EventColumns block;
  private final double[] weight = new double[EventColumns.CAPACITY];

  public SingleEvent(ColumnMath math) {
    block = new EventColumns(math);
  }

  public boolean passes(List<Role> roles, List<Momentum> momenta, List<Cut> cuts) {
    block.reset(roles, 1);
    for (int particle = 0; particle < momenta.size(); particle++) {
      block.energy(particle)[0] = momenta.get(particle).energy();
      block.px(particle)[0] = momenta.get(particle).x();
      block.py(particle)[0] = momenta.get(particle).y();
      block.pz(particle)[0] = momenta.get(particle).z();
    }
    weight[0] = 1;
    cuts.forEach(cut -> cut.apply(block, weight));
    return weight[0] != 0;
  }
}
