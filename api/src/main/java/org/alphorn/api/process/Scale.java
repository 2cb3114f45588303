package org.alphorn.api.process;

import java.util.function.ToDoubleFunction;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.EventView;

/**
 * A formula for the renormalisation and factorisation scale. It sees the particles of the matrix
 * element, before decay flavours are chosen, and must not change when the beams are exchanged.
 */
@FunctionalInterface
public interface Scale {
  /** Writes Q² for each point of the block. */
  void evaluate(EventBlock block, double[] scaleSquared);

  /** Returns the scale whose Q² is the given function of one event. */
  static Scale squared(ToDoubleFunction<EventView> formula) {
    return (block, scaleSquared) -> {
      for (int i = 0; i < block.size(); i++) {
        scaleSquared[i] = formula.applyAsDouble(block.event(i));
      }
    };
  }
}
