package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.alphorn.api.testing.Requirements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small samples through the real Pythia 8, and through Herwig 7 where that is installed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShowerIT {
  private static final String QUICK = "precision: 1, warmUp: {iterations: 2}";
  private static final List<String> PARTONS = List.of("PartonLevel:MPI=off", "HadronLevel:all=off");
  private static final List<String> TAUS_TO_PIONS =
      List.of(
          "PartonLevel:MPI=off",
          "PartonLevel:ISR=off",
          "PartonLevel:FSR=off",
          "HadronLevel:Hadronize=off",
          "25:onMode=off",
          "25:onIfMatch=15 15",
          "15:onMode=off",
          "15:onIfMatch=16 211");

  private Path folder;
  private Shell shell;

  @BeforeAll
  void open(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("with a blank"));
    shell = new Shell(folder);
  }

  /**
   * Without the hook, the sample without jets would keep its 17,560 pb. With it and these settings,
   * 10,000 events give 15,140 ± 60 pb.
   */
  @Test
  void aMatchedSetGivesHepMcFilesAndOneCrossSection() throws Exception {
    requirePythia();
    Requirements.require(
        Files.exists(Path.of("/usr/include/HepMC3/ReaderAscii.h")), "libhepmc3-dev is absent");
    run(
        "set",
        "process: wjet, jets: 0..1, events: 260, compress: true, variations.scale: true, bias: 'pt(lepton) + 10'");

    String options = "--set " + String.join(" --set ", PARTONS);
    assertThat(shell.succeed("shower @set --threads 2 " + options).out()).contains("After [pb]");

    JsonNode all = showerResult("set");
    assertThat(all.at("/samples/0/crossSectionPb").asDouble())
        .isCloseTo(15_140, within(3 * all.at("/samples/0/errorPb").asDouble()));
    assertThat(all.at("/samples/0/errorPb").asDouble()).isBetween(300.0, 700.0);
    Path source = Shell.ROOT.resolve("launcher/src/test/cpp/read_hepmc.cpp");
    succeed("g++", "-o", "read_hepmc", source.toString(), "-lHepMC3");
    double sum = 0;
    for (int jets = 0; jets <= 1; jets++) {
      JsonNode sample = all.at("/samples/" + jets);
      double sigma = sample.get("crossSectionPb").asDouble();
      Path packed = folder.resolve("set/jets-" + jets + "/events-pythia.hepmc.gz");
      try (var in = new GZIPInputStream(Files.newInputStream(packed))) {
        Files.copy(in, folder.resolve(jets + ".hepmc"));
      }
      String read = succeed("./read_hepmc", jets + ".hepmc");
      assertThat(List.of(number(read, "events"), number(read, "number")))
          .containsOnly(sample.get("events").asDouble());
      assertThat(number(read, "xsec")).isCloseTo(sigma, withinPercentage(1e-6));
      assertThat(number(read, "weight Weight")).isCloseTo(sigma, withinPercentage(1e-6));
      assertThat(number(read, "weight muR=1.0_muF=2.0")).isBetween(1.01 * sigma, 1.2 * sigma);
      assertThat(number(read, "xsec-of muR=1.0_muF=2.0"))
          .isCloseTo(number(read, "weight muR=1.0_muF=2.0"), withinPercentage(1e-6));
      assertThat(number(read, "imbalance")).isLessThan(1e-2);
      assertThat(number(read, "orphans")).isZero();
      sum += sigma;
    }
    assertThat(all.get("crossSectionPb").asDouble()).isCloseTo(sum, withinPercentage(1e-9));
    assertThat(folder.resolve("set/.showering")).doesNotExist();
    assertThat(shell.call("shower @set/jets-1").err()).contains("--replace");

    // With multiple interactions and hadrons the record is far more tangled.
    main("set/jets-1", "events-pythia.cmnd", List.of("Main:numberOfEvents=10"));
    String full = succeed("./read_hepmc", "set/jets-1/out.hepmc");
    assertThat(number(full, "events")).isPositive();
    assertThat(number(full, "imbalance")).isLessThan(1e-2);
    assertThat(number(full, "orphans")).isZero();

    // One sample by itself and on one core gives the same events.
    Path events = folder.resolve("set/jets-1/events-pythia.hepmc.gz");
    byte[] before = Files.readAllBytes(events);
    shell.succeed("shower @set/jets-1 --threads 1 " + options + " --replace");
    assertThat(events).hasBinaryContent(before);
  }

  @Test
  void anEmptySampleCountsAsNothing() throws IOException {
    requirePythia();
    run(
        "slice",
        "process: wjet, jets: 0..1, events: 100, keepOverweights: true, cuts.expressions: ['ht(jet) > 40']");
    shell.succeed("shower @slice --set " + String.join(" --set ", PARTONS));
    JsonNode all = showerResult("slice");
    assertThat(all.at("/samples/0/crossSectionPb").asDouble(-1)).isZero();
    double sigma = all.get("crossSectionPb").asDouble();
    assertThat(sigma).isPositive().isEqualTo(all.at("/samples/1/crossSectionPb").asDouble());
    assertThat(
            Files.readAllLines(folder.resolve("slice/jets-1/events-pythia.hepmc")).stream()
                .filter(line -> line.matches("W \\d.*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(2)))
                .sum())
        .isCloseTo(sigma, withinPercentage(1e-6));
  }

  @Test
  void aFolderThatCannotBeShoweredIsRefused() throws IOException {
    assertThat(shell.call("shower @nothing").err()).contains("holds no finished run");
    run("herwig", "process: wjet, jets: 0, events: 5, outputs: herwig");
    Shell.Ending ending = shell.call("shower @herwig");
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err()).contains("pythia among the card's outputs");
  }

  /** Were the charm quark taken for a jet, a third as many events would pass. */
  @Test
  void theCharmQuarkOfWPlusCharmIsNoJetInEitherFile() throws Exception {
    requirePythia();
    run(
        "wc",
        "process: wcjet, jets: 0, events: 300, cuts.charm.minPt: 5, matching: {scheme: mlm, maxJets: 1}, outputs: [pythia, alpgen]");
    // Pythia's own hook goes by the mass alone.
    assertThat(Files.readAllLines(folder.resolve("wc/events-pythia.lhe")))
        .filteredOn(line -> line.matches(" +-?4 +1 +1 +2 .*"))
        .hasSize(300)
        .allMatch(line -> line.contains(" 1.00000000000e-08 0.0 "));
    double kept = number(main("wc", "events-pythia.cmnd", PARTONS), "Tally: kept");
    // Each count has a spread of about 8.
    assertThat(number(main("wc", "events-alpgen.cmnd", PARTONS), "Tally: kept"))
        .isCloseTo(kept, within(35.0));
    Path file = folder.resolve("wc/events-pythia.lhe");
    Files.writeString(
        file, Files.readString(file).replace("1.00000000000e-08", "0.00000000000e+00"));
    assertThat(number(main("wc", "events-pythia.cmnd", PARTONS), "Tally: kept"))
        .as("as Alphorn 0.1.0 wrote it")
        .isCloseTo(kept, within(35.0));
  }

  /** Pythia does not start with the partons' least distance as its cone. */
  @Test
  void partonsWithAKtCutGetAConeThatPythiaTakes() throws Exception {
    requirePythia();
    run(
        "kt",
        "process: zjet, jets: 2, events: 100, matching: {scheme: mlm, jetPt: 19}, cuts: {jet: {minPt: 10, maxEta: 5, minDeltaR: 0.01},"
            + " expressions: ['pt(jet[2]) * deltaR(jet[1], jet[2]) > 10']}");
    // A cone of 0.4 keeps about 15 events, and the smallest that Pythia takes about 2.
    assertThat(number(main("kt", "events-pythia.cmnd", PARTONS), "Tally: kept"))
        .isBetween(5.0, 30.0);
  }

  /** Left to guess which particles are jets, Herwig keeps 3% of these events. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "semileptonic"})
  void herwigKeepsAsManyTopPairsAsPythia(String decay) throws Exception {
    Requirements.require(isOnPath("Herwig"), "Herwig is not on the PATH");
    requirePythia();
    Path densities = standInForCt14(folder.resolve("pdf-" + decay));
    String run = "tops-" + decay;
    run(
        run,
        "process: 2Q, jets: 0, events: 400, matching: {scheme: mlm, maxJets: 1}, outputs: [pythia, herwig], decays.top: "
            + decay);
    String herwig =
        succeed(
            "sh",
            "-c",
            "export LHAPDF_DATA_PATH=$1; cd $0 && Herwig read events-herwig.in && Herwig run events-herwig.run && grep -m 1 Total: events-herwig.out",
            run,
            densities.toString());
    String[] total = herwig.substring(herwig.indexOf("Total:")).split(" +", -1);
    double pythia = number(main(run, "events-pythia.cmnd", PARTONS), "Tally: kept") / 400;
    // Herwig reads about 80 events, so the difference has an error of 0.06.
    assertThat(Double.parseDouble(total[1]) / Double.parseDouble(total[2]))
        .isCloseTo(pythia, within(0.2));
    assertThat(folder.resolve(run + "/events-herwig.log")).content().doesNotContain("imbalance");
  }

  /**
   * With n the pions' directions in their taus' rest frames, a scalar gives ⟨n₁n₂⟩ = +1/9 along the
   * taus and −2/9 across. A tau of helicity λ sends its pion along its motion by λ/3 on average.
   */
  @Test
  void tausKeepTheCorrelationsOfAHiggsBosonAndTheHelicitiesFromAZ() throws Exception {
    requirePythia();
    for (String higgs : List.of("none", "tau")) {
      run(
          higgs,
          "process: vbjets, bosons: [Z, H], events: 1000, decays: {z: tau, higgs: " + higgs + "}");
      main(higgs, "events-pythia.cmnd", TAUS_TO_PIONS);
      List<TauPair> pairs = TauPair.in(folder.resolve(higgs + "/out.hepmc"), 25);
      assertThat(pairs).hasSize(1000);
      // The errors are 0.010, 0.015 and 0.015.
      assertThat(mean(pairs.stream().map(TauPair::along))).isCloseTo(1.0 / 9, within(0.035));
      assertThat(mean(pairs.stream().map(TauPair::across))).isCloseTo(-2.0 / 9, within(0.05));

      List<TauPair> ofZ = TauPair.in(folder.resolve(higgs + "/out.hepmc"), 23);
      List<Double> products = new ArrayList<>();
      for (String line : Files.readAllLines(folder.resolve(higgs + "/events-pythia.lhe"))) {
        if (line.matches(" +15 +1 +3 +3 .*")) {
          double helicity = Double.parseDouble(line.substring(line.lastIndexOf(' ')));
          products.add(helicity * ofZ.get(products.size()).forward());
        }
      }
      assertThat(mean(products.stream())).isCloseTo(1.0 / 3, within(0.05));
    }
  }

  /** Runs the main program that lies beside the events, built as its first lines say. */
  private String main(String run, String steering, List<String> settings) throws Exception {
    if (!Files.exists(folder.resolve("shower"))) {
      succeed(
          "sh",
          "-c",
          "c++ -o shower " + run + "/events-pythia.cc $(pythia8-config --cxxflags --libs) -O0");
    }
    String script = "cd $0 && PYTHIA8DATA=$(pythia8-config --xmldoc) \"$OLDPWD/shower\" \"$@\"";
    return succeed(
        Stream.concat(Stream.of("sh", "-c", script, run, steering, "out.hepmc"), settings.stream())
            .toArray(String[]::new));
  }

  private String succeed(String... command) throws IOException, InterruptedException {
    Shell.Ending ending = shell.start(Map.of(), List.of(command));
    assertThat(ending.status()).as(ending.err()).isZero();
    return ending.out();
  }

  private JsonNode showerResult(String run) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(run + "/shower.json").toFile());
  }

  private void run(String name, String card) throws IOException {
    Files.writeString(folder.resolve("c.yaml"), "{" + card + ", " + QUICK + "}");
    shell.succeed("run @c.yaml --out @" + name);
  }

  /** The number after the last line's words. */
  private static double number(String text, String words) {
    return Pattern.compile("(?m)^" + Pattern.quote(words) + " (\\S+)")
        .matcher(text)
        .results()
        .map(found -> Double.parseDouble(found.group(1)))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static double mean(Stream<Double> values) {
    return values.mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  /** Fills a folder with the sets that Herwig asks for, which are another set under their names. */
  private static Path standInForCt14(Path sets) throws IOException {
    String own = "NNPDF31_lo_as_0130";
    Path source = Requirements.sharedFile("pdf/lhapdf/" + own).toAbsolutePath();
    for (String name : List.of("CT14lo", "CT14nlo")) {
      Path set = Files.createDirectories(sets.resolve(name));
      for (String ending : List.of(".info", "_0000.dat")) {
        Files.createSymbolicLink(set.resolve(name + ending), source.resolve(own + ending));
      }
    }
    return sets;
  }

  private static void requirePythia() {
    Requirements.require(isOnPath("pythia8-config"), "pythia8-config is not on the PATH");
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(each -> Files.isExecutable(Path.of(each, program)));
  }
}
