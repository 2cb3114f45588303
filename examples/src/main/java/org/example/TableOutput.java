package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;

/** Writes a row for each outgoing particle. */
public final class TableOutput implements ShowerInterface {
  @Override
  public String name() {
    return "table";
  }

  @Override
  public String description() {
    return "The outgoing particles as CSV";
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    Writer out = new OutputStreamWriter(folder.create("events-table.csv"), UTF_8);
    out.write("event,weightPb,pdg,energy,px,py,pz\n");
    return new EventWriter() {
      private long number;

      @Override
      public void write(Event event) throws IOException {
        number++;
        for (Event.Entry p : event.entries()) {
          if (p.status() == Event.Status.OUTGOING) {
            out.write(
                String.format(
                    Locale.ROOT,
                    "%d,%.6e,%d,%.6f,%.6f,%.6f,%.6f\n",
                    number,
                    event.weight() * run.crossSectionPb(),
                    p.particle().pdg(),
                    p.energy(),
                    p.px(),
                    p.py(),
                    p.pz()));
          }
        }
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }
}
