package org.alphorn.plugins.herwig;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.leshouches.LesHouchesWriter;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;

/** Writes the events for Herwig 7, and then the input file, which depends on them. */
final class Herwig7Writer implements EventWriter {
  private final RunInfo run;
  private final EventFile file;
  private final OutputFolder folder;
  private final EventWriter writer;
  private final VetoSurvival survival;
  private boolean decayedTops;
  private boolean closed;

  Herwig7Writer(RunInfo run, EventFile file, OutputFolder folder) throws IOException {
    this.run = run;
    this.file = file;
    this.folder = folder;
    survival = new VetoSurvival(run.setup().matching());
    writer =
        new LesHouchesWriter(
            file.create(folder),
            run,
            LesHouchesWriter.PdfLabel.lhapdf(run),
            run.setup().matching().isPresent() ? JetMarks.of(run.setup()) : event -> "");
  }

  @Override
  public void write(Event event) throws IOException {
    prepare(List.of(event)).write();
  }

  @Override
  public Batch prepare(List<Event> events) {
    Batch batch = writer.prepare(events);
    return () -> {
      batch.write();
      events.forEach(survival::add);
      decayedTops = decayedTops || events.stream().anyMatch(Herwig7Writer::hasDecayedTop);
    };
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      writer.close();
      folder.write(
          HerwigExporter.STEM + ".in",
          Herwig7Input.of(run, file.name(), survival.of(run.events()), decayedTops));
    }
  }

  /**
   * Returns whether an event lists a decayed top. The card does not tell this, since an internal
   * top may be listed too.
   */
  private static boolean hasDecayedTop(Event event) {
    return event.entries().stream()
        .anyMatch(
            each ->
                each.status() == Event.Status.RESONANCE
                    && Math.abs(each.particle().pdg()) == Particle.TOP.pdg());
  }
}
