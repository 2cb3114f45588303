package org.alphorn.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.alphorn.launcher.Library;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards that the whole kit would take too long for, or whose decays it does not reach. */
class EventLawsTest {
  private static final Library ALPHORN = Library.withPlugins();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "process=wjet jets=4 wCharge=minus maxLightQuarkPairs=3",
        "process=vbjets jets=0 bosons=[W,W] decays.w=[electron,hadronic]",
        "process=vbjets jets=0 bosons=[Z,H] decays.z=electron"
      })
  void everyEventKeepsTheLaws(String card) throws IOException {
    Library.Run run =
        ALPHORN.yaml(
            "{events: 300, precision: 1, maxOverweightShare: 0.1, warmUp: {iterations: 2}}");
    assertThat(run.set(card.split(" ")).run(EventLaws::check).events()).isEqualTo(300);
  }
}
