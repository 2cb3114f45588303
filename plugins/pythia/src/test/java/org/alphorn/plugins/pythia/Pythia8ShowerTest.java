package org.alphorn.plugins.pythia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Shower;
import org.alphorn.api.testing.MemoryFolder;
import org.alphorn.api.testing.TopPairSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that needs no Pythia. */
class Pythia8ShowerTest {
  @TempDir Path folder;

  @Test
  void aMachineWithoutPythiaOrACompilerIsToldHowToGetThem() throws IOException {
    assertRefused(List.of(), "conda install -c conda-forge pythia8");
    script("pythia8-config", "");
    assertRefused(List.of(), "apt install g++");
    script("g++", "echo 'Pythia.h: not found'; exit 1");
    Files.writeString(folder.resolve("events-pythia.lhe"), file(1));
    assertRefused(List.of(), "Pythia.h: not found");
  }

  @Test
  void settingsThatWouldBeIgnoredAreRefused() {
    assertRefused(List.of("random:seed = 3"), "--seed");
    assertRefused(List.of("MPI off"), "PartonLevel:MPI=off");
  }

  @Test
  void piecesAreWholeFilesThatHoldEachEventOnce() throws IOException {
    String text = file(502);
    SplitFile split = SplitFile.of(Files.writeString(folder.resolve("a"), text), 502, folder);
    assertThat(split.crossSectionPb()).isEqualTo(1234.5);
    assertThat(split.errorPb()).isEqualTo(6.25);
    assertThat(split.pieces()).map(SplitFile.Piece::events).containsExactly(168L, 168L, 166L);
    assertThat(split.pieces().get(2).file(".lhe")).hasContent(file(166));
    assertThat(split.pieces().get(0).seed(1))
        .isNotIn(split.pieces().get(0).seed(2), split.pieces().get(2).seed(1));

    Path cut = Files.writeString(folder.resolve("b"), text.substring(0, text.length() / 2));
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> SplitFile.of(cut, 502, folder))
        .withMessageContaining("cut short");
  }

  /** Weights spread over a factor of 50, and the veto prefers the large ones. */
  @Test
  void theErrorOfTheKeptShareIsItsSpreadOverManySamples() {
    var random = new SplittableRandom(1);
    int samples = 2000;
    double[] shares = new double[samples];
    double errors = 0;
    for (int i = 0; i < samples; i++) {
      EventCounts estimator = EventCounts.NONE;
      for (int event = 0; event < 300; event++) {
        double weight = Math.pow(50, random.nextDouble());
        var one = new EventCounts.Sums(1, weight, weight * weight);
        EventCounts.Sums none = EventCounts.NONE.kept();
        estimator =
            estimator.plus(
                random.nextDouble() < (weight > 10 ? 0.3 : 0.8)
                    ? new EventCounts(one, none, 0, List.of())
                    : new EventCounts(none, one, 0, List.of()));
      }
      shares[i] = estimator.share();
      errors += estimator.shareError() / samples;
    }
    double mean = DoubleStream.of(shares).average().orElseThrow();
    double variance = DoubleStream.of(shares).map(x -> (x - mean) * (x - mean)).sum() / samples;
    // The spread of 2000 samples is itself known to 1.6%.
    assertThat(errors).isCloseTo(Math.sqrt(variance), withinPercentage(5));
  }

  private void assertRefused(List<String> settings, String words) {
    var options = new Shower.Options(1, 1, settings, Map.of("PATH", folder.toString()));
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(
            () ->
                new Pythia8Shower()
                    .run(List.of(new Shower.Sample(folder, 1, folder)), options, read -> {}))
        .withMessageContaining(words);
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private static String file(int events) throws IOException {
    return MemoryFolder.export(
            new PythiaExporter(),
            TopPairSample.run(events, Map.of()),
            "",
            Collections.nCopies(events, TopPairSample.EVENT).toArray(Event[]::new))
        .get("events-pythia.lhe");
  }
}
