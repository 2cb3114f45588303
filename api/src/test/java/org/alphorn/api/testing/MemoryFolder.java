package org.alphorn.api.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;

/** Keeps an output's files in memory. */
public final class MemoryFolder implements OutputFolder {
  private final Map<String, ByteArrayOutputStream> files = new TreeMap<>();

  /** The text of each file that an output writes for these events, by its name. */
  public static Map<String, String> export(
      ShowerInterface output, RunInfo run, String settings, Event... events) throws IOException {
    var folder = new MemoryFolder();
    output.check(run.setup(), TextCard.of(settings));
    try (EventWriter writer = output.open(run, TextCard.of(settings), folder)) {
      writer.prepare(List.of(events)).write();
    }
    return folder.files.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, file -> file.getValue().toString(ISO_8859_1)));
  }

  @Override
  public OutputStream create(String fileName) {
    return files.computeIfAbsent(fileName, name -> new ByteArrayOutputStream());
  }
}
