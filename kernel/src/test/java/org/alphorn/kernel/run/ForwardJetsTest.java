package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alphorn.api.testing.Requirements;
import org.alphorn.kernel.result.RunResult;
import org.junit.jupiter.api.Test;

/** W W with forward jets, where few trials pass the cuts and the weights have a heavy tail. */
class ForwardJetsTest {
  private static final String CARD =
      "process=vbjets bosons=W+,W- jets=2 scale.value=91.188 model.alphaS=0.13 model.cabibboSin=0"
          + " cuts.jet.minPt=30 cuts.jet.maxEta=5 cuts.jet.minDeltaR=0.4 cuts.forward.minEta=2.5"
          + " events=0 precision=0.03";

  /** That of the long runs in docs/errors.md. */
  private static final double CROSS_SECTION_PB = 0.1446;

  private static final int SEEDS = 4;

  @Test
  void shortRunsMeetALongOneWithinTheirErrors() {
    String card = CARD + " pdf=" + Requirements.sharedFile("pdf/tables/cteq6l1.tbl");
    double sum = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      RunResult result = Runs.run(card + " seed=" + seed).result();
      double pull = (result.crossSectionPb() - CROSS_SECTION_PB) / result.errorPb();
      assertThat(pull).isCloseTo(0, within(3.0));
      sum += pull;
    }
    assertThat(sum / SEEDS).isCloseTo(0, within(3 / Math.sqrt(SEEDS)));
  }
}
