package org.alphorn.kernel.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;

/** An expression as a cut. Like the standard cuts, it keeps the events where it has no value. */
public record Condition(Expression expression) implements Cut {
  /**
   * The factor by which a jet's pT is raised at each step of a scan, which ends at {@link #MAX_PT}
   * GeV.
   */
  private static final double STEP = 1.005;

  private static final double MAX_PT = 1e5;

  /** A limit is given to six digits. */
  private static final double ROUNDING = 1e-5;

  @Override
  public Set<Role> roles() {
    return expression.roles();
  }

  @Override
  public boolean isBeamSymmetric() {
    return expression.isBeamSymmetric();
  }

  @Override
  public void apply(EventBlock block, double[] weight) {
    for (int i = 0; i < block.size(); i++) {
      if (weight[i] != 0 && expression.of(block.event(i)) == 0) {
        weight[i] = 0;
      }
    }
  }

  /** The pT, at least {@code from}, below which the softest of so many jets is sure to fail. */
  public double minJetPt(int jets, double from) {
    double above = risingPts(from).filter(pt -> outcome(jets, pt) != 0).findFirst().orElse(from);
    if (above == from) {
      return from;
    }
    double below = above / STEP;
    while (above - below > 1e-9 * above) {
      double middle = (below + above) / 2;
      if (outcome(jets, middle) == 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return new BigDecimal(above, new MathContext(6)).doubleValue();
  }

  /** Whether the cut is sure to keep the events of up to so many jets that all exceed this pT. */
  public boolean keepsAllJetsAbove(double pt, int maxJets) {
    return IntStream.rangeClosed(1, maxJets)
        .allMatch(
            jets -> risingPts(pt * (1 + ROUNDING)).allMatch(each -> outcome(jets, each) == 1));
  }

  /** 1 or 0 if the softest jet's pT decides the matter, and NaN if more must be known. */
  private double outcome(int jets, double softestPt) {
    return roles().equals(Set.of(Role.JET))
        ? expression.orNaN(new SoftestJet(jets, softestPt))
        : Double.NaN;
  }

  private static DoubleStream risingPts(double from) {
    return DoubleStream.iterate(from, pt -> pt > 0 && pt < MAX_PT, pt -> pt * STEP);
  }
}
