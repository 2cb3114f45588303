package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.testing.TextCard;
import org.alphorn.api.testing.TopPairSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PythiaExporterTest {
  private static final Map<String, String> CARD = Map.of("process", "2Q", "jets", "0");

  private final Map<String, ByteArrayOutputStream> files = new HashMap<>();

  @Test
  void isFoundAsAServiceWithItsSetting() {
    ShowerInterface found = ServiceLoader.load(ShowerInterface.class).findFirst().orElseThrow();
    assertThat(found.name()).isEqualTo("pythia");
    assertThat(found.settings()).extracting(setting -> setting.key()).contains("compress");
  }

  @Test
  void everyTagStartsALineAndNoLineIsBlank() throws IOException {
    String text = export(CARD);
    assertThat(text).startsWith("<LesHouchesEvents version=\"3.0\">\n").doesNotContain("\n\n");
    assertThat(text.lines().filter(line -> line.contains("<")).map(line -> line.split(" ", -1)[0]))
        .containsExactly(
            """
            <LesHouchesEvents <header> <alphorn-versions> </alphorn-versions> <alphorn-card> \
            </alphorn-card> <alphorn-pdf> </alphorn-pdf> </header> <init> <generator </init> \
            <event> </event> <event> </event> </LesHouchesEvents>"""
                .split(" ", -1));
  }

  @Test
  void initBlockStatesBeamsDensitiesAndCrossSection() throws Exception {
    Element file = parse(export(CARD));
    List<double[]> init = rows(first(file, "init"));
    assertThat(init).hasSize(2);
    assertThat(init.get(0)).containsExactly(2212, -2212, 7000, 4000, 0, 0, 19070, 19070, 3, 1);
    assertThat(init.get(1)).containsExactly(1234.5, 6.25, 1234.5, 1);

    assertThat(first(file, "generator").getAttribute("name")).isEqualTo("Alphorn");
    assertThat(first(file, "generator").getAttribute("version")).isEqualTo("0.1.0");
  }

  @Test
  void eventsCarryStatusMothersColoursAndSpins() throws Exception {
    Element event = first(parse(export(CARD)), "event");
    assertThat(rows(event).get(0)).containsExactly(8, 1, 1234.5, 172.5, 0.0075, 0.1171875);
    // Compared as text, since Fortran reads no decimal point into an integer.
    assertThat(event.getTextContent().strip().lines().skip(1))
        .map(line -> line.replaceAll("\\S+e\\S+", "").strip().replaceAll(" +", " "))
        .containsExactly(
            "2 -1 0 0 501 0 0.0 1.0",
            "-2 -1 0 0 0 502 0.0 -1.0",
            "6 2 1 2 501 0 0.0 9.0",
            "-6 1 1 2 0 502 0.0 1.0",
            "5 1 3 3 501 0 0.0 -1.0",
            "24 2 3 3 0 0 0.0 9.0",
            "-11 1 6 6 0 0 0.0 1.0",
            "12 1 6 6 0 0 0.0 -1.0");
  }

  @Test
  void momentaAndMassesKeepElevenDigits() throws Exception {
    List<double[]> rows = rows(first(parse(export(CARD)), "event"));
    for (int i = 0; i < TopPairSample.ENTRIES.size(); i++) {
      Event.Entry entry = TopPairSample.ENTRIES.get(i);
      double[] expected = {entry.px(), entry.py(), entry.pz(), entry.energy(), entry.mass()};
      for (int k = 0; k < expected.length; k++) {
        assertThat(rows.get(i + 1)[6 + k]).isCloseTo(expected[k], withinPercentage(1e-9));
      }
    }
  }

  @Test
  void headerListsVersionsAndCardInTheOrderOfTheirKeys() throws IOException {
    assertThat(export(CARD))
        .contains("<alphorn-versions>\nalphorn = 0.1.0\npythia = 1.0.0\n")
        .contains("<alphorn-card>\njets = 0\nprocess = 2Q\n");
  }

  @Test
  void awkwardCardTextIsHarmlessAndRecoverable() throws Exception {
    assertHarmlessAndRecoverable(
        Map.of(
            "tags", "</header>\n<init>\n<event> <!-- ]]> &amp; \"'",
            "# comment = ", "\0\t\r\n\033\177 100%41 \\",
            "pdf", "/données/α+😀".repeat(500),
            "empty", ""));
  }

  @Property(seed = "1", tries = 50)
  void anyCardTextIsHarmlessAndRecoverable(@ForAll @Size(max = 3) Map<String, String> card)
      throws Exception {
    assertHarmlessAndRecoverable(card);
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    String expected = export(CARD);
    Locale original = Locale.getDefault(Locale.Category.FORMAT);
    try {
      for (String tag : List.of("de-DE", "ar-EG")) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(tag));
        assertThat(export(CARD)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, original);
    }
  }

  @Test
  void compressedFileHoldsTheSameText() throws IOException {
    writeTwoEvents(open(CARD, "compress=true"));
    assertThat(files)
        .containsOnlyKeys("events-pythia.lhe.gz", "events-pythia.cmnd", "events-pythia.cc");
    byte[] packed = files.get("events-pythia.lhe.gz").toByteArray();
    try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      assertThat(new String(unpacked.readAllBytes(), ISO_8859_1)).isEqualTo(export(CARD));
    }
  }

  @Test
  void closingTwiceEndsTheFileOnce() throws IOException {
    EventWriter writer = open(CARD, "");
    writer.close();
    writer.close();
    assertThat(plainFile()).endsWith("</init>\n</LesHouchesEvents>\n");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1.5, Double.NaN})
  void weightedEventsAreRefused(double weight) throws IOException {
    try (EventWriter writer = open(CARD, "")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> writer.write(new Event(weight, 100, 0.1, TopPairSample.ENTRIES)))
          .withMessageContainingAll("unweighted", "weight " + weight);
    }
  }

  @Test
  void anEventWithANanIsRefusedWhole() throws IOException {
    try (EventWriter writer = open(CARD, "")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> writer.write(new Event(1, Double.NaN, 0.1, TopPairSample.ENTRIES)));
    }
    assertThat(plainFile()).doesNotContain("<event>");
  }

  private void assertHarmlessAndRecoverable(Map<String, String> card) throws Exception {
    String text = export(card);
    assertThat(text.lines()).allMatch(line -> line.matches("[ -~&&[^#&]]{1,999}"));
    assertThat(text.replaceAll("[^<>]", "")).isEqualTo(export(CARD).replaceAll("[^<>]", ""));

    var recovered = new HashMap<String, String>();
    String lines = first(parse(text), "alphorn-card").getTextContent().replace("\\\n", "");
    lines
        .lines()
        .skip(1)
        .map(line -> line.split(" = ", -1))
        .forEach(pair -> recovered.put(decode(pair[0]), decode(pair[1])));
    assertThat(recovered).isEqualTo(card);
  }

  private static String decode(String escaped) {
    return URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8);
  }

  private EventWriter open(Map<String, String> card, String settings) throws IOException {
    files.clear();
    return new PythiaExporter()
        .open(
            TopPairSample.run(2, card),
            TextCard.of(settings),
            name -> files.computeIfAbsent(name, unused -> new ByteArrayOutputStream()));
  }

  private static void writeTwoEvents(EventWriter writer) throws IOException {
    try (writer) {
      writer.write(TopPairSample.EVENT);
      writer.write(TopPairSample.EVENT);
    }
  }

  private String export(Map<String, String> card) throws IOException {
    writeTwoEvents(open(card, ""));
    return plainFile();
  }

  private String plainFile() {
    return files.get("events-pythia.lhe").toString(ISO_8859_1);
  }

  private static Element parse(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(ISO_8859_1)))
        .getDocumentElement();
  }

  private static Element first(Element parent, String tag) {
    return (Element) parent.getElementsByTagName(tag).item(0);
  }

  private static List<double[]> rows(Element block) {
    return block
        .getTextContent()
        .strip()
        .lines()
        .map(line -> Arrays.stream(line.strip().split(" +", -1)))
        .map(columns -> columns.mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
