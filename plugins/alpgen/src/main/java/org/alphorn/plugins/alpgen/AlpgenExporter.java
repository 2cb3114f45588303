package org.alphorn.plugins.alpgen;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.leshouches.PythiaSettings;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.ShowerInterface;

/** Events in the files of ALPGEN v2's mode 2, for the interfaces that read those. */
public final class AlpgenExporter implements ShowerInterface {
  private static final Setting<String> LABEL =
      Setting.of(
              "alpgen.label",
              "The stem of the ALPGEN files' names",
              ValueType.text()
                  .where(
                      "up to 80 letters, digits and the signs _ . + -, starting with a letter or digit",
                      AlpgenExporter::isLabel))
          .byDefault("events-alpgen");

  @Override
  public String name() {
    return "alpgen";
  }

  @Override
  public String description() {
    return "ALPGEN's .unw and _unw.par files";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LABEL);
  }

  @Override
  public void check(RunSetup run, RunCard card) {
    AlpgenProcess process = process(run);
    var values = new RunValues(run);
    if (run.firstBeam().energy() != run.secondBeam().energy()) {
      throw refusal("have one energy for both beams");
    } else if (run.weighted()) {
      throw refusal("hold events of equal weight, but the card has a bias or keepOverweights");
    } else if (values.decays("higgs") || (values.decays("top") && !Key.ITDEC.belongsTo(process))) {
      throw refusal("hold no decay of a Higgs boson, and top decays only for 2Q and QQh");
    }
    for (String boson : process == AlpgenProcess.VBJET ? List.of("w", "z") : List.<String>of()) {
      if (values.bosons(boson) > 0 && values.list("decays." + boson).contains("none")) {
        throw refusal("hold only decayed W and Z bosons, but decays." + boson + " is none");
      }
    }
    if (pythiaReads(run)) {
      PythiaSettings.check(run);
    }
  }

  @Override
  public List<String> warnings(RunSetup run, RunCard card) {
    return pythiaReads(run)
        ? PythiaSettings.warnings(run)
        : List.of(
            "Pythia 8 reads no ALPGEN files of 4Q, QQh or undecayed tops, so they come without"
                + " steering. For Pythia 8, take the pythia output.");
  }

  @Override
  public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
    String label = card.get(LABEL);
    AlpgenProcess process = process(run.setup());
    folder.write(label + "_unw.par", ParameterFile.of(run, process));
    if (pythiaReads(run.setup())) {
      folder.write(
          label + ".cmnd",
          """
        ! Pythia 8 settings for these files. Run Pythia in this folder, with AlpgenHooks.
        Alpgen:file = %s
        Alpgen:setMLM = off
        """
                  .formatted(label)
              + PythiaSettings.of(run));
    }
    // Never with gzip: Pythia 8 looks for such a file, but then fails to open it.
    return new UnweightedFile(folder.create(label + ".unw"), process);
  }

  static boolean isLabel(String label) {
    return label.matches("[A-Za-z0-9][\\w.+-]{0,79}");
  }

  private static boolean pythiaReads(RunSetup run) {
    AlpgenProcess process = process(run);
    return process != AlpgenProcess.FOUR_Q
        && process != AlpgenProcess.QQH
        && run.particles().stream().noneMatch(each -> each.is(Particle.TOP));
  }

  private static AlpgenProcess process(RunSetup run) {
    return AlpgenProcess.named(run.process())
        .orElseThrow(() -> refusal("have no code for the process " + run.process()));
  }

  private static BadInputException refusal(String limit) {
    return new BadInputException(
        "outputs", "ALPGEN's files " + limit + ". Change the card, or take another output.");
  }
}
