package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A process that is too large is refused before any work, and no other. */
class SizeLimitIT {
  private static final String REFUSAL = "above the limit maxSize of 10000";

  @TempDir Path folder;

  @Test
  @Timeout(30)
  void theRefusalNeedsLittleMemoryAndLeavesNothing() throws Exception {
    Shell shell =
        shell(
            "process: custom, outgoing: [e+, e-, mu+, mu-], jets: 6, orders: all,"
                + " maxLightQuarkPairs: 4, lightFlavours: 5");
    Shell.Ending ending =
        shell.start(
            Map.of("ALPHORN_JAVA_OPTS", "-Xmx128m"), List.of(Shell.SCRIPT, "check", "c.yaml"));
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err()).contains(REFUSAL, "fewer jets", "raise maxSize");
    assertThat(shell.call("run @c.yaml --out @r").err()).contains(REFUSAL);
    assertThat(folder.resolve("r")).doesNotExist();
  }

  @ParameterizedTest
  @Timeout(30)
  @ValueSource(
      strings = {
        "outgoing: [e+, e-, mu+, mu-], jets: 6, orders: all",
        "outgoing: [e+, e-, e+, e-, mu+, mu-, mu+, mu-, ta+, ta-]",
        "outgoing: [g, g, g], jets: 6",
        "outgoing: [t, t~, t, t~], jets: 6, maxLightQuarkPairs: 3"
      })
  void manyLeptonsGluonsOrQuarksAreTooLargeAlike(String keys) throws IOException {
    assertThat(shell("process: custom, " + keys).call("check @c.yaml").err()).contains(REFUSAL);
  }

  /** A low limit makes the refusal tell the size, which spares the test the amplitudes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "process: wjet, jets: 6, wCharge: plus, maxLightQuarkPairs: 4",
        "process: zjet, jets: 6, maxLightQuarkPairs: 3, lightFlavours: 5",
        "process: 2Q, jets: 6",
        "process: 4Q, jets: 4",
        "process: zqq, jets: 4",
        "process: Njets, jets: 6, maxLightQuarkPairs: 4, lightFlavours: 5"
      })
  void theMostJetsOfTheBundledProcessesLieBelowTheDefault(String keys) throws IOException {
    Matcher size =
        Pattern.compile("at least (\\d+)")
            .matcher(shell(keys).call("check @c.yaml --set maxSize=1").err());
    assertThat(size.find()).isTrue();
    assertThat(Long.parseLong(size.group(1))).isBetween(100L, 5000L);
  }

  @Test
  void aStoredRunDoesNotDependOnTheLimit() throws IOException {
    Shell shell = shell("process: wjet, jets: 0, events: 10, precision: 1");
    shell.succeed("warm-up @c.yaml --out @w");
    shell.succeed("run @c.yaml --out @r --warm-up @w --set maxSize=20000");
    shell.succeed("run @c.yaml --out @r --warm-up @w --set maxSize=30000 --resume");
  }

  private Shell shell(String keys) throws IOException {
    Files.writeString(folder.resolve("c.yaml"), "{" + keys + "}");
    return new Shell(folder);
  }
}
