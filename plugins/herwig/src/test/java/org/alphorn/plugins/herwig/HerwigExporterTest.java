package org.alphorn.plugins.herwig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.testing.MemoryFolder;
import org.alphorn.api.testing.TopPairSample;
import org.junit.jupiter.api.Test;

/** What Herwig 7.3 and HERWIG 6.521 were seen to need. */
class HerwigExporterTest {
  private static final RunInfo PLAIN = TopPairSample.run(2, Map.of());
  private static final RunInfo MATCHED =
      TopPairSample.run(2, Map.of(), Optional.of(new Matching(1, 3, 25, 0.7, 2.5)), List.of());

  @Test
  void herwig7ReadsTheFileOnceAndSavesTheRunLast() throws IOException {
    Map<String, String> files = MemoryFolder.export(new HerwigExporter(), PLAIN, "");
    assertThat(files.get("events-herwig.lhe")).contains(" 0 0 19070 19070 3 1\n");
    assertThat(files.get("events-herwig.in").lines())
        .contains(
            "set Reader:FileName events-herwig.lhe",
            "set Reader:AllowedToReOpen No",
            "set t:NominalMass 172.5*GeV",
            "set EventGenerator:NumberOfEvents 2")
        .endsWith("saverun events-herwig EventGenerator");
  }

  /** Herwig drops the first ten characters of each attribute, and compares the rest exactly. */
  @Test
  void matchingMarksAllButTheJetsWithTheSumOfTheBeamEnergies() throws IOException {
    List<Event.Entry> entries = new ArrayList<>(TopPairSample.ENTRIES);
    entries.add(outgoing(Particle.GLUON, Role.JET, 50));
    entries.addAll(Collections.nCopies(15, outgoing(Particle.CHARM, Role.CHARM, 50)));
    Map<String, String> files =
        MemoryFolder.export(new HerwigExporter(), MATCHED, "", new Event(1, 100, 0.1, entries));
    assertThat(files.get("events-herwig.in"))
        .contains(
            "FxFxFileReader",
            "MergeMode TreeMG5",
            "njetsmax 3",
            "highestMultiplicity 0",
            "ETClus 25.0*GeV",
            "RClus 0.7",
            "IntrinsicPtGaussian 2.2*GeV",
            "Interactions QEDQCD",
            "CascadeHandler Mlm");
    List<String> marks =
        Pattern.compile("pt_clust_\\d+=\"[^\"]*\"")
            .matcher(files.get("events-herwig.lhe"))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(marks).hasSize(20).map(mark -> mark.split("=", -1)[0]).doesNotHaveDuplicates();
    assertThat(
            IntStream.range(0, 20)
                .filter(
                    i ->
                        Double.parseDouble(marks.get(i).substring(10).replaceAll("[=\"]", ""))
                            != 7000 + 4000))
        .containsExactly(4);
  }

  @Test
  void aMatchedRunAsksForFewerEventsThanHaveAJetAboveTheScale() throws IOException {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      List<Event.Entry> entries = new ArrayList<>(TopPairSample.ENTRIES);
      entries.add(outgoing(Particle.GLUON, Role.JET, i < 400 ? 50 : 21));
      events.add(new Event(1, 100, 0.1, entries));
    }
    var run = new RunInfo(MATCHED.setup(), 1, 0.1, 1000);
    String steering =
        MemoryFolder.export(new HerwigExporter(), run, "", events.toArray(Event[]::new))
            .get("events-herwig.in");
    assertThat(Integer.parseInt(steering.replaceAll("(?s).*NumberOfEvents (\\d+).*", "$1")))
        .isBetween(50, 250);
  }

  private static Event.Entry outgoing(Particle particle, Role role, double pt) {
    return new Event.Entry(
        particle, Event.Status.OUTGOING, role, Event.NO_PARENT, 3, 0, pt, 0, 0, pt, 0, 1);
  }

  @Test
  void herwig6GetsItsOwnDensitiesAndAReaderThatKeepsTheCrossSection() throws IOException {
    Map<String, String> files =
        MemoryFolder.export(new HerwigExporter(), PLAIN, "herwig.version=6");
    assertThat(files.get("events-herwig.lhe"))
        .contains(" -1 -1 -1 -1 3 1\n", "lhapdfId = 19070", "name = cteq5l");
    assertThat(files.get("events-herwig.f"))
        .contains("RMASS(6) = 172.5D0", "IDWTUP = 4", "SUBROUTINE UPEVNT");
    assertThat(files.get("events-herwig.f").lines())
        .allMatch(line -> line.matches("|C.*|     .{0,67}"));
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(
            () ->
                MemoryFolder.export(new HerwigExporter(), PLAIN, "herwig.version=6 compress=true"));
  }
}
