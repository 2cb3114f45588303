package org.alphorn.plugins.pythia;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.leshouches.FortranShowers;
import org.alphorn.api.leshouches.LesHouchesWriter;
import org.alphorn.api.leshouches.PythiaSettings;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.Shower;
import org.alphorn.api.output.ShowerInterface;

/** Events for PYTHIA, as a Les Houches file with its steering. */
public final class PythiaExporter implements ShowerInterface {
  static final String STEM = "events-pythia";
  private static final Setting<Integer> VERSION =
      Setting.of(
              "pythia.version",
              "The PYTHIA that will read the events",
              ValueType.integer(6, 8).where("8, or 6 for PYTHIA 6.4", version -> version != 7))
          .byDefault(8);

  @Override
  public String name() {
    return "pythia";
  }

  @Override
  public String description() {
    return "Les Houches events and steering for Pythia 8 or PYTHIA 6.4";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(EventFile.COMPRESS, VERSION);
  }

  @Override
  public void check(RunSetup run, RunCard card) {
    FortranShowers.check(run, card, VERSION);
    PythiaSettings.check(run);
  }

  @Override
  public List<String> warnings(RunSetup run, RunCard card) {
    return card.get(VERSION) == 6
        ? List.of()
        : Stream.concat(PythiaSettings.warnings(run).stream(), TauModes.warnings(run).stream())
            .toList();
  }

  @Override
  public Optional<Shower> shower() {
    return Optional.of(new Pythia8Shower());
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    var file = EventFile.of(STEM + ".lhe", card);
    if (card.get(VERSION) == 6) {
      folder.write(STEM + ".f", Pythia6Program.of(run, file.name()));
    } else {
      folder.write(STEM + ".cmnd", Pythia8Commands.of(run, file.name()));
      folder.write(MainProgram.NAME, MainProgram.source());
    }
    var writer =
        new LesHouchesWriter(file.create(folder), run, LesHouchesWriter.PdfLabel.lhapdf(run));
    return run.setup().matching().isPresent() ? new NamedQuarksAside(writer) : writer;
  }
}
