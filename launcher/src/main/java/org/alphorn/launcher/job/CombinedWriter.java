package org.alphorn.launcher.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;

/** Hands each event to several outputs. */
public final class CombinedWriter implements EventWriter {
  private final List<EventWriter> writers = new ArrayList<>();

  private CombinedWriter() {}

  /** Opens the outputs. If one fails, so does the run, and the folder discards all their files. */
  public static EventWriter open(
      List<ShowerInterface> outputs, RunInfo run, RunCard card, OutputFolder folder)
      throws IOException {
    var all = new CombinedWriter();
    for (ShowerInterface output : outputs) {
      all.writers.add(output.open(run, card, folder));
    }
    return all;
  }

  @Override
  public void write(Event event) throws IOException {
    prepare(List.of(event)).write();
  }

  @Override
  public Batch prepare(List<Event> events) {
    List<Batch> batches = writers.stream().map(writer -> writer.prepare(events)).toList();
    return () -> {
      for (Batch batch : batches) {
        batch.write();
      }
    };
  }

  @Override
  public void close() throws IOException {
    for (EventWriter writer : writers) {
      writer.close();
    }
  }
}
