package org.alphorn.kernel.run;

import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * One step of the warm-up.
 *
 * @param passed the trials within the cuts
 */
public record Iteration(long trials, long passed, double crossSectionPb, double errorPb) {
  static Iteration read(Decoder in) {
    return new Iteration(in.count(), in.count(), in.number(), in.number());
  }

  void write(Encoder out) {
    out.count(trials);
    out.count(passed);
    out.number(crossSectionPb);
    out.number(errorPb);
  }
}
