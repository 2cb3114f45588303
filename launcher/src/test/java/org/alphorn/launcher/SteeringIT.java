package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What a card makes of the matching, the steering files and the header, without any shower. */
class SteeringIT {
  private static final String QUICK = "events: 20, precision: 1, warmUp: {iterations: 1}";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void open() {
    shell = new Shell(folder);
  }

  /** The columns are the card, the matching scale, the cone and the words of the one warning. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jets: 1 | 25 | 0.7 |",
        "jets: 1, cuts.expressions: ['pt(jet[1]) > 60'] | 72 | 0.7 | above 60.0 GeV",
        "jets: 1, cuts.expressions: ['pt(jet[1]) > 60'], matching.jetPt: 70 | 70 | 0.7 |",
        "jets: 1, cuts.expressions: ['pt(jet[1]) > 60'], matching.jetPt: 30 | 30 | 0.7 | \"pt(jet[1]) > 60\"",
        "jets: 0, matching.maxJets: 2, cuts.expressions: ['count(jet) < 2 or 2 * pt(jet[2]) >= 80'] | 48 | 0.7 | above 40.0 GeV",
        "jets: 2, cuts.expressions: ['pt(jet[1]) > 60'] | 25 | 0.7 | missing from the matched sum",
        "jets: 1, cuts.expressions: ['400 < ht(jet) < 600'] | 25 | 0.7 | missing from the matched sum",
        "jets: 1, cuts.expressions: ['pt(lepton) > 30'] | 25 | 0.7 |",
        "jets: 1, cuts.lepton.minDeltaRJet: 0.4 | 25 | 0.7 | of a jet from a lepton",
        "jets: 1, cuts.jet.minDeltaR: 0.01 | 25 | 0.4 | matching.coneRadius",
        "jets: 1, cuts.jet.minDeltaR: 0.01, matching.coneRadius: 1 | 25 | 1 |"
      })
  void matchingKnowsEveryJetCut(String card, String scale, String cone, String warning)
      throws IOException {
    write("process: wjet, matching.scheme: mlm, outputs: [], events: 0, " + card);
    Shell.Ending ending = shell.succeed("check @c.yaml");
    assertThat(ending.out())
        .containsPattern("matching.jetPt +" + scale + "(\\.0)? ")
        .containsPattern("matching.coneRadius +" + cone + "(\\.0)? ");
    List<String> warnings = ending.err().lines().filter(line -> line.contains("match")).toList();
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "matching.coneRadius: 0.05 | from 0.1 to 4",
        "matching.coneRadius: 0.4 | leaves a gap",
        "cuts.jet.minDeltaR: 4.5 | leaves a gap",
        "cuts.jet.minPt: 2, matching.jetPt: 3 | the least that Pythia takes",
        "cuts.jet.maxEta: 0.05 | the least that Pythia's matching takes"
      })
  void aMatchingThatAShowerCannotDoIsRefused(String card, String words) throws IOException {
    write("process: wjet, jets: 1, matching.scheme: mlm, " + card);
    Shell.Ending ending = shell.call("check @c.yaml");
    assertThat(ending.status()).isEqualTo(2);
    assertThat(ending.err()).contains(words);
  }

  @Test
  void matchedSteeringStaysWithinBothShowersLimitsAndSetsTopsAside() throws IOException {
    write(
        "process: 2Q, jets: 0, matching: {scheme: mlm, maxJets: 1}, cuts.jet.maxEta: 99, outputs: [pythia, herwig, alpgen], "
            + QUICK);
    assertThat(shell.succeed("run @c.yaml --out @c").err())
        .contains("installs a hook", "asks for fewer events", "undecayed tops");
    assertThat(folder.resolve("c/events-alpgen.cmnd")).doesNotExist();
    assertThat(lines("c/events-pythia.cmnd"))
        .contains("JetMatching:nEta = 299", "JetMatching:qCut = 25.0", "JetMatching:setMad = off");
    assertThat(lines("c/events-herwig.in"))
        .contains("set Mlm:EtaClusMax 15.0", "set Mlm:HeavyQVeto No");
    assertThat(lines("c/events-herwig.lhe").stream().filter(line -> line.startsWith("<scales")))
        .hasSize(20)
        .containsOnly("<scales pt_clust_1=\"13600.0\" pt_clust_2=\"13600.0\"></scales>");
  }

  /** The one jet comes last, after so many other final particles. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "process: 2Q, decays.top: semileptonic | 6",
        "process: vbjets, bosons: [W, H], decays: {w: hadronic, higgs: bottom} | 4",
        "process: wqq, heavyQuark: charm | 4",
        "process: wcjet | 3"
      })
  void herwigSetsDecayProductsAndNamedQuarksAside(String card, int others) throws IOException {
    write(card + ", jets: 1, matching.scheme: mlm, outputs: herwig, " + QUICK);
    shell.succeed("run @c.yaml --out @c");
    assertThat(lines("c/events-herwig.lhe").stream().filter(line -> line.startsWith("<scales")))
        .hasSize(20)
        .allMatch(
            line ->
                line.matches("<scales( \\w+=\"13600.0\"){" + others + "} \\w+=\"0\"></scales>"));
    // Without this, Herwig loses tens of GeV in one of sixty events with decayed tops.
    assertThat(lines("c/events-herwig.in").contains("set Mlm:HardEmission POWHEG"))
        .isEqualTo(card.contains("decays.top"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bosons: [Z, H], decays.z: neutrinos | 1 | false",
        "bosons: [Z, H], decays: {z: tau, higgs: tau} | 1 | true",
        "bosons: [Z, H], decays: {z: tau, higgs: bottom} | 0 | false"
      })
  void pythiaDecaysPairsOfTausByTheirParentOnlyWhereThatKnowsMore(
      String card, int mode, boolean warned) throws IOException {
    write("process: vbjets, " + card + ", " + QUICK);
    assertThat(shell.succeed("run @c.yaml --out @c").err().contains("externalMode"))
        .isEqualTo(warned);
    assertThat(lines("c/events-pythia.cmnd")).contains("TauDecays:externalMode = " + mode);
    assertThat(lines("c/events-pythia.lhe").stream().filter(line -> line.startsWith("  25 ")))
        .hasSize(20)
        .allMatch(line -> line.endsWith(" 9.0"));
  }

  @Test
  void theFilesOfOtherSeedsAndPartsKeepCmsswsRules() throws Exception {
    write(
        "process: wjet, jets: 0, matching.scheme: mlm, variations.scale: true, outputs: herwig, "
            + QUICK);
    shell.succeed("run @c.yaml --out @a --set seed=11 --job 1/2");
    shell.succeed("run @c.yaml --out @b --set seed=12 --set events=30 --job 2/2");
    List<String> first = lines("a/events-herwig.lhe");
    List<String> second = lines("b/events-herwig.lhe");
    assertThat(
            IntStream.rangeClosed(0, first.indexOf("</header>"))
                .filter(i -> !first.get(i).equals(second.get(i)))
                .mapToObj(first::get))
        .hasSize(3)
        .allMatch(line -> line.contains("Random"));

    Document file =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("a/events-herwig.lhe").toFile());
    assertThat(element(file, "init").getElementsByTagName("*").getLength()).isOne();
    assertThat(element(file, "weightgroup").getAttribute("name")).isEqualTo("scale_variation");
    // CMSSW puts the weights into an event's first tag, whatever that is.
    assertThat(element(file, "event").getElementsByTagName("*").item(0).getNodeName())
        .isEqualTo("rwgt");
    var scales = element(file, "scales").getAttributes();
    assertThat(IntStream.range(0, scales.getLength()).mapToObj(i -> scales.item(i).getNodeName()))
        .containsExactly("pt_clust_1", "pt_clust_2");
  }

  @Test
  void aReaderThatLeavesIsNoFailureButAFullDiskIs() throws Exception {
    write("process: wjet, jets: 0");
    Process closed = new ProcessBuilder(Shell.SCRIPT, "check", folder + "/c.yaml").start();
    closed.getInputStream().close();
    assertThat(closed.errorReader().lines()).noneMatch(line -> line.contains("Failed"));
    assertThat(closed.waitFor()).isZero();
    Shell.Ending full =
        shell.start(Map.of(), List.of("sh", "-c", "\"$0\" --version > /dev/full", Shell.SCRIPT));
    assertThat(full.status()).isOne();
    assertThat(full.err()).contains("standard output could not be written");
  }

  private static Element element(Document file, String tag) {
    return (Element) file.getElementsByTagName(tag).item(0);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  private void write(String card) throws IOException {
    Files.writeString(folder.resolve("c.yaml"), "{" + card + "}");
  }
}
