package org.alphorn.plugins.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The manual's cluster: a master and two workers, each a process of its own. */
class SparkIT {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void aClusterThatLosesAWorkerGivesTheEventsOfLocalThreads() throws Exception {
    Files.writeString(
        folder.resolve("c.yaml"),
        "{process: wjet, jets: 1, wCharge: plus, events: 50000, warmUp: {iterations: 4}}");
    assertThat(run("local").waitFor()).isZero();
    String master = "spark://127.0.0.1:" + freePort();
    assertThat(run("nobody", "--executor", master).waitFor()).isEqualTo(2);

    Process cluster =
        new ProcessBuilder(
                ROOT + "/plugins/spark/cluster", master.substring(master.lastIndexOf(':') + 1))
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(cluster.inputReader(UTF_8).readLine()).isEqualTo("Ready: --executor " + master);
      Process run = run("remote", "--executor", master);
      while (run.isAlive()
          && !Files.exists(folder.resolve("remote/.unfinished/scratch/checkpoint"))) {
        Thread.sleep(20);
      }
      ProcessHandle worker =
          cluster
              .children()
              .filter(child -> child.children().findAny().isPresent())
              .findFirst()
              .orElseThrow();
      Stream.concat(worker.descendants().toList().stream(), Stream.of(worker))
          .forEach(ProcessHandle::destroyForcibly);
      assertThat(run.isAlive()).isTrue();

      assertThat(run.waitFor()).as(Files.readString(folder.resolve("remote.log"))).isZero();
      assertThat(
              Files.mismatch(
                  folder.resolve("remote/events-pythia.lhe"),
                  folder.resolve("local/events-pythia.lhe")))
          .isEqualTo(-1);
    } finally {
      cluster.destroy();
      cluster.waitFor();
    }
  }

  private Process run(String out, String... flags) throws IOException {
    var builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(ROOT + "/alphorn", "run", "c.yaml", "--out", out), Stream.of(flags))
                .toList());
    builder.environment().remove("SPARK_HOME");
    return builder
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(out + ".log").toFile())
        .start();
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
