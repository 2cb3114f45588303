package org.alphorn.kernel.result;

import java.util.Collection;
import org.alphorn.kernel.unweighting.Tally;

/** A cross section and its standard error, in pb. */
public record Estimate(double value, double error) {
  /** The sum over channels, which are sampled independently. */
  public static Estimate of(Collection<Tally> tallies) {
    return new Estimate(
        tallies.stream().mapToDouble(Tally::mean).sum(),
        Math.sqrt(tallies.stream().mapToDouble(Tally::variance).sum()));
  }
}
