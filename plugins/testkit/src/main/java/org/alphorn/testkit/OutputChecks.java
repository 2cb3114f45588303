package org.alphorn.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.alphorn.testkit.Laws.require;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.job.Job;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Checks the files that an output writes. */
record OutputChecks(ShowerInterface output, RunInfo run, RunCard card) {
  private static final int EVENTS = 60;
  private static final int BATCH = 7;
  private static final String MARKUP = "</header><b a='1'>&\"\n-->";

  private static final class MemoryFile extends ByteArrayOutputStream {
    boolean closed;

    @Override
    public void close() {
      closed = true;
    }
  }

  static void check(ShowerInterface output, Library.Run card) throws IOException {
    Job job = card.set("events=" + EVENTS, "precision=0.1").job();
    List<Event> events = new ArrayList<>();
    RunResult result = job.run(1, EventSink.of(events::add));
    Map<String, String> values = new LinkedHashMap<>(job.values());
    values.put("remark", MARKUP);
    new OutputChecks(
            output,
            new RunInfo(job.setup(values), result.crossSectionPb(), result.errorPb(), EVENTS),
            job.card())
        .check(events);
  }

  private void check(List<Event> events) throws IOException {
    Map<String, String> files = write(events, false);
    require(
        files.equals(write(events, true)),
        "Batches that are prepared in another order give other files than single events.");
    for (int place : List.of(0, EVENTS - 1)) {
      List<Event> others = new ArrayList<>(events);
      others.set(place, events.get(1));
      require(
          !files.equals(write(others, false)),
          "Event " + (place + 1) + " leaves no trace in the files.");
    }
    Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      require(
          files.equals(write(events, false)),
          "The files depend on the locale. Format numbers with Locale.ROOT.");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, usual);
    }
    for (var file : files.entrySet()) {
      var bytes = new ByteArrayInputStream(file.getValue().getBytes(ISO_8859_1));
      if (file.getKey().matches(".*\\.lhe(\\.gz)?")) {
        checkLesHouches(file.getKey().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, events);
      }
    }
  }

  private Map<String, String> write(List<Event> events, boolean inBatches) throws IOException {
    Map<String, MemoryFile> files = new TreeMap<>();
    try (EventWriter writer =
        output.open(run, card, name -> files.computeIfAbsent(name, key -> new MemoryFile()))) {
      Deque<EventWriter.Batch> batches = new ArrayDeque<>();
      for (int end = events.size(); inBatches && end > 0; end -= BATCH) {
        batches.push(writer.prepare(events.subList(Math.max(0, end - BATCH), end)));
      }
      for (EventWriter.Batch batch : batches) {
        batch.write();
      }
      for (Event event : inBatches ? List.<Event>of() : events) {
        writer.write(event);
      }
    }
    files.forEach((name, file) -> require(file.closed, name + " is not closed."));
    return files.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, file -> file.getValue().toString(ISO_8859_1)));
  }

  private static void checkLesHouches(InputStream file, List<Event> events) throws IOException {
    NodeList written;
    try {
      written =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(file)
              .getElementsByTagName("event");
    } catch (ParserConfigurationException | SAXException broken) {
      throw new AssertionError(
          "The Les Houches file is not well-formed. Is the card's text escaped?", broken);
    }
    require(
        written.getLength() == events.size(),
        "The Les Houches file has " + written.getLength() + " of " + events.size() + " events.");
    for (int i = 0; i < events.size(); i++) {
      List<String[]> rows =
          written
              .item(i)
              .getTextContent()
              .strip()
              .lines()
              .map(line -> line.strip().split("\\s+", -1))
              .filter(row -> row.length == 13)
              .toList();
      for (Event.Entry entry : events.get(i).entries()) {
        require(
            entry.status() == Event.Status.RESONANCE
                || rows.stream().anyMatch(row -> holds(row, entry)),
            "Event " + (i + 1) + " of the Les Houches file lacks " + entry + ".");
      }
    }
  }

  private static boolean holds(String[] row, Event.Entry entry) {
    double[] momentum = {entry.px(), entry.py(), entry.pz(), entry.energy()};
    return Integer.parseInt(row[0]) == entry.particle().pdg()
        && IntStream.range(0, 4)
            .allMatch(
                mu ->
                    Math.abs(Double.parseDouble(row[6 + mu]) - momentum[mu])
                        <= 1e-7 * entry.energy());
  }
}
