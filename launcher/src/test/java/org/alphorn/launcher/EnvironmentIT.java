package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.launcher.Shell.Ending;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The environment variables that sites and batch systems set. */
class EnvironmentIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1",
    "ALPHORN_JAVA_OPTS, -Xmx1g -XX:+UseParallelGC, Parallel",
    "JAVA_TOOL_OPTIONS, -Xmx1g, Serial"
  })
  void theUsersCollectorTakesThePlaceOfTheScripts(String variable, String flags, String collector)
      throws Exception {
    Ending ending =
        new Shell(folder)
            .start(Map.of(variable, flags + " -Xlog:gc"), List.of(Shell.SCRIPT, "--version"));
    assertThat(ending.status()).as(ending.err()).isZero();
    assertThat(ending.out()).contains("Using " + collector, "Alphorn");
  }

  @Test
  void htcondorPassesOnEveryVariableThatThePdfSearchReads() throws Exception {
    List<String> read = new ArrayList<>();
    PdfLibrary.around(
        folder,
        new AbstractMap<String, String>() {
          @Override
          public @Nullable String get(Object name) {
            read.add(name.toString());
            return null;
          }

          @Override
          public Set<Entry<String, String>> entrySet() {
            return Set.of();
          }
        });
    List<String> passed =
        Files.readAllLines(Shell.ROOT.resolve("configs/farm/htcondor.sub")).stream()
            .filter(line -> line.startsWith("getenv = "))
            .flatMap(line -> Stream.of(line.substring("getenv = ".length()).split(", ", -1)))
            .toList();
    assertThat(read)
        .contains("CONDA_PREFIX", "LHAPATH")
        .allMatch(name -> passed.stream().anyMatch(each -> name.matches(each.replace("*", ".*"))));
  }
}
