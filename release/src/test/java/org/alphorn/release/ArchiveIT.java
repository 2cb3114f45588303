package org.alphorn.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The archive in a stranger's hands: outside the checkout, in a path with a space, with nothing
 * rebuilt.
 */
class ArchiveIT {
  private static final String NAME = "alphorn-" + System.getProperty("alphorn.version");

  @TempDir static Path folder;
  private static Path home;

  private record Ending(int status, String output) {}

  @BeforeAll
  static void unpackItAndBuildPluginsAgainstItsApi() throws Exception {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    assertThat(
            start(
                    "tar",
                    "-xf",
                    Path.of("../target", NAME + ".tar.gz").toAbsolutePath().toString(),
                    "-C",
                    place.toString())
                .status())
        .isZero();
    home = place.resolve(NAME);
    Files.createDirectory(folder.resolve("mine"));
    build("process.HardProcess", "photon-jets/src", "org.example.photon.PhotonPlusJets");
    build("phasespace.PhaseSpaceMapper", "src", "org.example.PlainMapper");
    build("decay.Decayer", "src", "org.example.CharmDecayer");
    build("output.ShowerInterface", "src", "org.example.TableOutput");
    build("process.UserCuts", "src", "org.example.HardEvents");
    build("analysis.Analysis", "src", "org.example.JetSpectrum");
  }

  @Test
  void itRunsTheMainJob() throws Exception {
    Ending ending =
        start(home + "/alphorn", "run", home + "/configs/wjet.yaml", "--set=events=500");
    assertThat(ending.status()).as(ending.output()).isZero();
    assertThat(Files.readAllLines(folder.resolve("runs/wjet/events-pythia.lhe")))
        .filteredOn("<event>"::equals)
        .hasSize(500);
    assertThat(folder.resolve("runs/wjet/report.html")).exists();
    assertThat(home.resolve("target")).doesNotExist();
  }

  @Test
  void everyJarHasItsSourcesAndJavadoc() throws IOException {
    for (String name :
        Stream.concat(
                Stream.of(home.resolve("plugins").toFile().list()),
                Stream.of(
                    "alphorn-api.jar",
                    "alphorn-kernel.jar",
                    "alphorn-launcher.jar",
                    "alphorn-testkit.jar"))
            .toList()) {
      try (var sources =
              new JarFile(
                  home.resolve("lib/sources/" + name.replace(".jar", "-sources.jar")).toFile());
          var pages =
              new JarFile(
                  home.resolve("lib/sources/" + name.replace(".jar", "-javadoc.jar")).toFile())) {
        assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(".java"));
        assertThat(pages.getEntry("index.html")).isNotNull();
      }
    }
  }

  @Test
  void aStrangersProcessMapperOutputCutAndAnalysisMakeARun() throws Exception {
    JsonNode result =
        run(
            "photons",
            "process: photon-jets\nmapper: plain\noutputs: [table]\ncuts: {plugins: hard-events, minHt: 150}\nanalyses: jet-spectrum\n");
    assertThat(result.get("versions").fieldNames())
        .toIterable()
        .contains("photon-jets", "plain", "table", "hard-events", "jet-spectrum");
    assertThat(result.at("/versions/plain").asText()).isEqualTo("7.1");
    assertThat(particles("photons"))
        .filteredOn(row -> row[2].equals("22"))
        .hasSize(200)
        .allMatch(row -> Math.hypot(Double.parseDouble(row[4]), Double.parseDouble(row[5])) > 150);
    assertThat(folder.resolve("photons/histograms.yoda")).content().contains("/USER/all-jets");
  }

  @Test
  void aStrangersDecayerMakesARun() throws Exception {
    run("charm", "process: vbjets\nbosons: Z\ndecays: {z: charm}\noutputs: [table]\n");
    assertThat(particles("charm")).hasSize(400).allMatch(row -> row[2].matches("-?4"));
  }

  @Test
  void deletingAnExportersJarRemovesJustThatOutput() throws Exception {
    List<String> before =
        alphorn("plugins").output().lines().map(line -> line.replaceAll(" +", " ")).toList();
    Files.delete(home.resolve("plugins/alphorn-herwig.jar"));
    assertThat(alphorn("plugins").output().lines().map(line -> line.replaceAll(" +", " ")))
        .containsExactlyElementsOf(
            before.stream().filter(line -> !line.startsWith("output herwig")).toList())
        .hasSize(before.size() - 1);
    Ending refused = alphorn("run", home + "/configs/wjet.yaml", "--set=outputs=[herwig]");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output())
        .contains("no output \"herwig\"", "Installed: alpgen, pythia, table");
  }

  @Test
  void aProgramUsesItAsALibrary() throws Exception {
    Ending ending =
        start(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + home + "/jvm.options",
            "-cp",
            home + "/lib/alphorn.jar",
            home + "/examples/src/main/java/org/example/MeanEnergy.java",
            home + "/plugins",
            home + "/configs/2Q.yaml");
    assertThat(ending.output()).contains(" pb, 1000 events").doesNotContain("without vectors");
  }

  private static void build(String contract, String project, String provider) throws IOException {
    Path sources = home.resolve("examples/" + project + "/main/java");
    Path classes = folder.resolve(provider);
    tool(
        "javac",
        "-encoding",
        "UTF-8",
        "-cp",
        home + "/lib/alphorn-api.jar",
        "-sourcepath",
        sources.toString(),
        "-d",
        classes.toString(),
        sources.resolve(provider.replace('.', '/') + ".java").toString());
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.alphorn.api." + contract),
        provider);
    Path manifest =
        Files.writeString(
            folder.resolve("manifest"),
            "Implementation-Version: 7.1\nAlphorn-Api-Version: "
                + System.getProperty("alphorn.version")
                + "\n");
    tool(
        "jar",
        "cfm",
        folder + "/mine/" + provider + ".jar",
        manifest.toString(),
        "-C",
        classes.toString(),
        ".");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static JsonNode run(String name, String card) throws Exception {
    Files.writeString(folder.resolve(name + ".yaml"), card + "events: 200\nprecision: 0.1\n");
    Ending ending = alphorn("run", name + ".yaml", "--out", name);
    assertThat(ending.status()).as(ending.output()).isZero();
    return new ObjectMapper().readTree(folder.resolve(name + "/result.json").toFile());
  }

  private static List<String[]> particles(String run) throws IOException {
    return Files.readAllLines(folder.resolve(run + "/events-table.csv")).stream()
        .skip(1)
        .map(row -> row.split(","))
        .toList();
  }

  private static Ending alphorn(String... arguments) throws Exception {
    return start(
        Stream.of(
                Stream.of(home + "/alphorn"), Stream.of(arguments), Stream.of("--plugin-dir=mine"))
            .flatMap(each -> each)
            .toArray(String[]::new));
  }

  private static Ending start(String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ending(process.waitFor(), output);
  }
}
