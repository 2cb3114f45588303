package org.alphorn.kernel.result;

import java.util.Collection;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.Tally;

/**
 * What some trials gave, such as those of one step of the warm-up.
 *
 * @param passed the trials within the cuts
 */
public record Iteration(long trials, long passed, double crossSectionPb, double errorPb) {
  public static Iteration of(Collection<Tally> tallies) {
    Estimate estimate = Estimate.of(tallies);
    return new Iteration(
        tallies.stream().mapToLong(Tally::trials).sum(),
        tallies.stream().mapToLong(Tally::passed).sum(),
        estimate.value(),
        estimate.error());
  }

  public static Iteration read(Decoder in) {
    return new Iteration(in.count(), in.count(), in.number(), in.number());
  }

  public void write(Encoder out) {
    out.count(trials);
    out.count(passed);
    out.number(crossSectionPb);
    out.number(errorPb);
  }
}
