package org.alphorn.plugins.pythia;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;

/** Events for PYTHIA, as a Les Houches file. */
public final class PythiaExporter implements ShowerInterface {
  private static final String FILE_NAME = "events-pythia.lhe";
  private static final Setting<Boolean> COMPRESS =
      Setting.of("compress", "Whether event files are compressed with gzip", ValueType.flag())
          .byDefault(false);

  @Override
  public String name() {
    return "pythia";
  }

  @Override
  public String description() {
    return "Les Houches events (LHEF 3.0) for PYTHIA";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COMPRESS);
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    // Group 0 says that the set's number is LHAPDF's.
    var pdf = new LesHouchesPreamble.PdfLabel(0, run.pdfId());
    OutputStream file =
        card.get(COMPRESS)
            ? new QuickGzipStream(folder.create(FILE_NAME + ".gz"))
            : folder.create(FILE_NAME);
    return new LesHouchesWriter(file, run, pdf);
  }
}
