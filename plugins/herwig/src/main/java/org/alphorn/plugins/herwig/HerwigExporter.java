package org.alphorn.plugins.herwig;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.leshouches.FortranShowers;
import org.alphorn.api.leshouches.LesHouchesWriter;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.ShowerInterface;

/** Events for HERWIG, as a Les Houches file with its steering. */
public final class HerwigExporter implements ShowerInterface {
  private static final String STEM = "events-herwig";
  private static final Setting<Integer> VERSION =
      Setting.of(
              "herwig.version",
              "The HERWIG that will read the events: 7, or 6 for HERWIG 6.5",
              ValueType.integer(6, 7))
          .byDefault(7);

  /** HERWIG 6.5 stops at group 0, and takes its own densities for this one. */
  private static final LesHouchesWriter.PdfLabel HERWIGS_OWN =
      new LesHouchesWriter.PdfLabel(-1, -1);

  @Override
  public String name() {
    return "herwig";
  }

  @Override
  public String description() {
    return "Les Houches events and steering for Herwig 7 or HERWIG 6.5";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(EventFile.COMPRESS, VERSION);
  }

  @Override
  public void check(RunSetup run, RunCard card) {
    FortranShowers.check(run, card, VERSION);
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    var file = EventFile.of(STEM + ".lhe", card);
    if (card.get(VERSION) == 6) {
      folder.write(STEM + ".f", Herwig6Program.of(run, file.name()));
      return new LesHouchesWriter(file.create(folder), run, HERWIGS_OWN);
    }
    folder.write(STEM + ".in", Herwig7Input.of(run, file.name(), STEM));
    var writer =
        new LesHouchesWriter(file.create(folder), run, LesHouchesWriter.PdfLabel.lhapdf(run));
    return run.setup().matching().isPresent() ? new HeavyQuarksFirst(writer) : writer;
  }
}
