package org.alphorn.plugins.pythia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.VariationGroup;
import org.alphorn.api.testing.MemoryFolder;
import org.alphorn.api.testing.TopPairSample;
import org.junit.jupiter.api.Test;

/** What Pythia 8.312 and PYTHIA 6.428 were seen to need. */
class SteeringTest {
  private static final RunInfo PLAIN = TopPairSample.run(2, Map.of());
  private static final RunInfo MATCHED =
      TopPairSample.run(2, Map.of(), Optional.of(new Matching(1, 3, 25, 0.7, 2.5)), List.of());

  @Test
  void pythia8GetsTheFileTheMassesAndMasslessJets() throws IOException {
    assertThat(export(PLAIN, "compress=true").get("events-pythia.cmnd").lines())
        .contains(
            "Beams:frameType = 4",
            "Beams:LHEF = events-pythia.lhe.gz",
            "Main:numberOfEvents = 2",
            "6:m0 = 172.5",
            "LesHouches:setQuarkMass = 0")
        .noneMatch(line -> line.startsWith("JetMatching"));
  }

  @Test
  void aMatchedSampleStatesItsOwnAndTheHighestMultiplicity() throws IOException {
    assertThat(export(MATCHED, "").get("events-pythia.cmnd").lines())
        .contains(
            "JetMatching:merge = on",
            "JetMatching:scheme = 2",
            "JetMatching:nJet = 1",
            "JetMatching:nJetMax = 3",
            "JetMatching:eTjetMin = 25.0",
            "JetMatching:coneRadius = 0.7",
            "JetMatching:etaJetMax = 2.5",
            "SpaceShower:pTmaxMatch = 1");
  }

  @Test
  void pythia6GetsAProgramInFixedFormAndNothingThatItCannotRead() throws IOException {
    Map<String, String> files = export(PLAIN, "pythia.version=6");
    assertThat(files).containsOnlyKeys("events-pythia.f", "events-pythia.lhe");
    assertThat(files.get("events-pythia.f"))
        .contains("FILE='events-pythia.lhe'", "PMAS(6,1)=172.5");
    assertThat(files.get("events-pythia.f").lines())
        .allMatch(line -> line.matches("(C|     ).{0,67}"));
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> export(PLAIN, "pythia.version=6 compress=true"))
        .withMessageContaining("gzip");
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> export(MATCHED, "pythia.version=6"))
        .withMessageContaining("matching");
  }

  @Test
  void variationsReplaceTheWeightAndStartWithAGroupOfScales() throws IOException {
    var group =
        new VariationGroup(
            "PDF_variation <a>",
            "hessian",
            List.of(new VariationGroup.Variation(2001, 1, 0.5, 10, "PDF=10")));
    RunInfo run = TopPairSample.run(1, Map.of(), Optional.empty(), List.of(group));
    assertThat(
            MemoryFolder.export(
                    new PythiaExporter(),
                    run,
                    "",
                    new Event(1, 100, 0.1, TopPairSample.ENTRIES, List.of(2.0)))
                .get("events-pythia.lhe")
                .lines())
        .containsSubsequence(
            "<initrwgt>",
            "<weightgroup name=\"scale_variation\" combine=\"envelope\">",
            "<weight id=\"1001\"> muR=1.0 muF=1.0 </weight>",
            "<weightgroup name=\"PDF_variation %3Ca%3E\" combine=\"hessian\">",
            "<weight id=\"2001\"> PDF=10 </weight>",
            "</header>",
            "</init>",
            "<rwgt>",
            "<wgt id=\"1001\">  1.23450000000e+03 </wgt>",
            "<wgt id=\"2001\">  2.46900000000e+03 </wgt>",
            "</rwgt>",
            "</event>");
  }

  private static Map<String, String> export(RunInfo run, String settings) throws IOException {
    return MemoryFolder.export(new PythiaExporter(), run, settings);
  }
}
