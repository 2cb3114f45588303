package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.alphorn.api.output.ShowerInterface;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, stopped or starved, against an undisturbed one. */
class FaultsIT {
  private static final String CARD = "{process: wjet, jets: 1, wCharge: plus, events: 60000}";
  private static final String EVENTS = "events-pythia.lhe";

  @TempDir static Path reference;
  @TempDir Path folder;
  private Shell shell;

  @BeforeAll
  static void runUndisturbed() throws IOException {
    Files.writeString(reference.resolve("c.yaml"), CARD);
    new Shell(reference).succeed("run @c.yaml --out @r");
  }

  @BeforeEach
  void writeCard() throws IOException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("c.yaml"), CARD);
  }

  @Test
  void killsInEveryStageChangeNoByte() throws Exception {
    for (String sign : List.of("scratch/checkpoint", "scratch/candidates", EVENTS + ".part")) {
      Process run = launchUntil(sign);
      Thread.sleep(20);
      run.destroyForcibly().waitFor();
      assertThat(folder.resolve("r").toFile().list()).containsExactly(".unfinished");
    }
    assertThat(shell.call("run @c.yaml --out @r").err()).contains("has stopped", "--resume");
    assertThat(shell.call("run @c.yaml --out @r --resume --set seed=2").err())
        .contains("seed is 1 there, but 2 here");
    assertResumes();
    assertThat(shell.succeed("run @c.yaml --out @r --resume").out()).contains("finished already");
    assertThat(shell.call("run @c.yaml --out @r --resume --set seed=2").status()).isEqualTo(2);
  }

  @Test
  void aSecondRunIsKeptOutAndASignalStopsTheFirstAtACheckpoint() throws Exception {
    Process run = launchUntil("scratch/checkpoint");
    assertThat(shell.call("run @c.yaml --out @r --resume").err())
        .contains("another run is writing");
    run.destroy();
    assertStopped(shell.await(run), "Stopped by a signal");
  }

  @Test
  void theTimeLimitStopsItToo() throws IOException {
    shell.succeed("warm-up @c.yaml --out @w");
    assertStopped(shell.call("run @c.yaml --warm-up @w --out @r --max-time 0s"), "time limit");
  }

  @Test
  void aBadTimeIsRefusedBeforeTheCardIsRead() throws IOException {
    Shell.Ending ending = shell.call("run @absent.yaml --max-time soon");
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err()).contains("--max-time", "soon", "1:30:00");
  }

  @Test
  void aStopBeforeTheFirstCheckpointSaysThatNothingIsKept() {
    Shell.Ending ending = shell.call("run @c.yaml --out @r --max-time 0s");
    assertThat(ending.status()).isEqualTo(1);
    assertThat(ending.err()).contains("Nothing is kept").doesNotContain("--resume");
    assertThat(folder.resolve("r")).doesNotExist();
  }

  @Test
  void aBadCountOfThreadsIsRefusedBeforeAnySetUp() {
    for (String command : List.of("run @c.yaml --set jets=99", "merge @absent")) {
      assertThat(shell.call(command + " --threads 0").err()).contains("--threads is 0");
    }
  }

  /** A limit on the size of files fills the disk: first with candidates, then with events. */
  @Test
  void aFullDiskLosesNothing() throws Exception {
    for (int kibibytes : new int[] {3000, 50_000}) {
      Shell.Ending ending =
          shell.start(
              Map.of(),
              List.of(
                  "bash",
                  "-c",
                  "ulimit -f " + kibibytes + "; exec \"$0\" run c.yaml --out r --resume",
                  Shell.SCRIPT));
      assertThat(ending.err()).contains("no room", "--resume");
      assertThat(folder.resolve("r").toFile().list()).containsExactly(".unfinished");
    }
    assertResumes();
  }

  @Test
  void aPluginThatThrowsIsNamedAndCanBeLeftOut() throws IOException {
    String type = FaultyOutput.class.getName().replace('.', '/') + ".class";
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("faulty.jar")))) {
      jar.putNextEntry(new JarEntry(type));
      jar.write(Files.readAllBytes(Path.of("target/test-classes", type)));
      jar.putNextEntry(new JarEntry("META-INF/services/" + ShowerInterface.class.getName()));
      jar.write(FaultyOutput.class.getName().getBytes(UTF_8));
    }
    assertStopped(
        shell.call("run @c.yaml --out @r --plugin-dir @faulty.jar --set outputs=faulty"),
        "faulty.jar threw java.lang.IllegalStateException: out of ink");
  }

  @Test
  void aMatchedSetCanBeSharedOutAndMerged() throws IOException {
    String card = " @c.yaml --set jets=0..1 --set events=101 --set precision=1";
    shell.succeed("warm-up" + card + " --out @w");
    for (int job = 1; job <= 2; job++) {
      assertThat(
              shell
                  .succeed(
                      "run"
                          + card
                          + " --set outputs=[] --warm-up @w --job "
                          + job
                          + "/2 --out @p"
                          + job)
                  .out())
          .contains("after 0 to warm up");
    }
    assertThat(shell.call("merge @p2 --out @m").err()).contains("Missing: 1.");
    shell.succeed("merge @p2 @p1 --out @m --set outputs=herwig");
    assertThat(shell.result("m").get("events").asInt()).isEqualTo(202);
    assertThat(Files.readAllLines(folder.resolve("m/jets-1/events-herwig.lhe")))
        .filteredOn("<event>"::equals)
        .hasSize(101);
  }

  private Process launchUntil(String sign) throws Exception {
    Process run = shell.launch("run c.yaml --out r --resume --checkpoint-every 0.05s --threads 1");
    while (!Files.exists(folder.resolve("r/.unfinished").resolve(sign))) {
      assertThat(run.isAlive()).isTrue();
      Thread.sleep(5);
    }
    return run;
  }

  private void assertStopped(Shell.Ending ending, String cause) throws IOException {
    assertThat(ending.status()).isEqualTo(1);
    assertThat(ending.err()).contains(cause, "--resume").doesNotContain("\tat ");
    assertResumes();
  }

  private void assertResumes() throws IOException {
    shell.succeed("run @c.yaml --out @r --resume");
    assertThat(
            Files.mismatch(
                folder.resolve("r").resolve(EVENTS), reference.resolve("r").resolve(EVENTS)))
        .isEqualTo(-1);
    assertThat(folder.resolve("r/.unfinished")).doesNotExist();
  }
}
