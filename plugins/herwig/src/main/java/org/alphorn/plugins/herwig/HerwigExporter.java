package org.alphorn.plugins.herwig;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.leshouches.FortranShowers;
import org.alphorn.api.leshouches.LesHouchesWriter;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.ShowerInterface;

/** Events for HERWIG, as a Les Houches file with its steering. */
public final class HerwigExporter implements ShowerInterface {
  static final String STEM = "events-herwig";
  private static final Setting<Integer> VERSION =
      Setting.of(
              "herwig.version",
              "The HERWIG that will read the events: 7, or 6 for HERWIG 6.5",
              ValueType.integer(6, 7))
          .byDefault(7);

  private static final double MAX_JET_PT = 14_000;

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
    if (run.matching().filter(matching -> matching.jetPt() > MAX_JET_PT).isPresent()) {
      throw new BadInputException(
          "matching.jetPt",
          "matching.jetPt is above 14000 GeV, the most that Herwig takes. Lower it.");
    }
  }

  @Override
  public List<String> warnings(RunSetup run, RunCard card) {
    List<String> warnings = new ArrayList<>();
    if (run.matching().isPresent()) {
      warnings.add(
          "Herwig cannot stop at the end of a file, so events-herwig.in asks for fewer events than the veto is likely to leave."
              + " For all of them, give Herwig run the option -N with the file's size; it then ends with status 1 and complete results.");
    }
    if (run.particles().stream()
        .anyMatch(each -> each.is(Particle.TAU) && each.hasParent(Particle.HIGGS))) {
      warnings.add(
          "Herwig takes only the helicities of the file's taus, and so loses the transverse spin correlation of those from a Higgs boson."
              + " To keep it, set decays.higgs to none and let Herwig decay the boson.");
    }
    return warnings;
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    var file = EventFile.of(STEM + ".lhe", card);
    if (card.get(VERSION) == 6) {
      folder.write(STEM + ".f", Herwig6Program.of(run, file.name()));
      return new LesHouchesWriter(file.create(folder), run, HERWIGS_OWN);
    }
    return new Herwig7Writer(run, file, folder);
  }
}
