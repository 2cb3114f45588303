package org.alphorn.plugins.herwig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  @Test
  void matchingTakesTheFxFxReaderWithHeavyQuarksFirst() throws IOException {
    List<Event.Entry> entries = new ArrayList<>(TopPairSample.ENTRIES);
    entries.add(
        new Event.Entry(
            Particle.ANTI_BOTTOM,
            Event.Status.OUTGOING,
            Role.BOTTOM,
            Event.NO_PARENT,
            0,
            3,
            0,
            0,
            0,
            5,
            5,
            1));
    Map<String, String> files =
        MemoryFolder.export(new HerwigExporter(), MATCHED, "", new Event(1, 100, 0.1, entries));
    assertThat(files.get("events-herwig.in"))
        .contains(
            "FxFxFileReader", "njetsmax 3", "ETClus 25.0*GeV", "RClus 0.7", "CascadeHandler Mlm");
    assertThat(files.get("events-herwig.lhe").split("<event>\n", -1)[1].lines().skip(3).limit(7))
        .map(line -> line.substring(0, 13).strip().replaceAll(" +", " "))
        .containsExactly(
            "-5 1 1 2", "6 2 1 2", "-6 1 1 2", "5 1 4 4", "24 2 4 4", "-11 1 7 7", "12 1 7 7");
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
