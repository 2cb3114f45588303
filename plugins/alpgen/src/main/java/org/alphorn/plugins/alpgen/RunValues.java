package org.alphorn.plugins.alpgen;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.standard.PdfNumbers;

/** A run's settings as the values of ALPGEN's keys. */
record RunValues(RunSetup run) {
  /**
   * Returns the value of a key. It is ALPGEN's default where Alphorn has no such setting, and -1 or
   * 0 where ALPGEN has no number for Alphorn's choice.
   */
  double of(Key key, AlpgenProcess process) {
    List<String> pairs = list(process == AlpgenProcess.FOUR_Q ? "heavyQuarks" : "heavyQuark");
    List<Integer> flavours = pairs.stream().map(Numbering.HEAVY_QUARKS::number).sorted().toList();
    boolean fixed = text("scale.choice").equals("fixed");
    double byDefault = key.byDefault;
    return switch (key) {
      case IH2 -> Integer.signum(run.secondBeam().pdg());
      case EBEAM -> run.firstBeam().energy();
      case NDNS -> PdfNumbers.ndns(run.pdfName()).orElse(0);
      case IQOPT ->
          fixed
              ? 0
              : process.scales().contains(text("scale.choice"))
                  ? process.scales().indexOf(text("scale.choice")) + 1
                  : -1;
      case QFAC -> number("scale.factor", 1) * number("scale.value", 1);
      case ICKKW -> run.matching().isPresent() ? 1 : 0;
      case KTFAC -> number("matching.ktFactor", byDefault);
      case XLCLU -> number("matching.lambda5", byDefault);
      case LPCLU -> number("matching.alphaSLoops", byDefault);
      case CLUOPT -> Math.max(1, Numbering.CLUSTERINGS.number(text("matching.clustering")));
      case NJETS -> number("jets", 0);
      case IHVY -> flavours.get(0);
      case IHVY2 -> flavours.get(flavours.size() - 1);
      case NW -> bosons("w");
      case NZ -> bosons("z");
      case NH -> bosons("h");
      case MC -> run.model().mass(Particle.CHARM);
      case MB -> run.model().mass(Particle.BOTTOM);
      case MT -> run.model().mass(Particle.TOP);
      case MH -> run.model().mass(Particle.HIGGS);
      case PTJMIN, PTCEN -> number("cuts.jet.minPt", byDefault);
      case ETAJMAX -> number("cuts.jet.maxEta", byDefault);
      case DRJMIN -> number("cuts.jet.minDeltaR", byDefault);
      case PTBMIN -> number("cuts.bottom.minPt", byDefault);
      case ETABMAX -> number("cuts.bottom.maxEta", byDefault);
      case DRBMIN -> number("cuts.bottom.minDeltaR", byDefault);
      case PTCMIN -> number("cuts.charm.minPt", of(Key.PTJMIN, process));
      case ETACMAX -> number("cuts.charm.maxEta", of(Key.ETAJMAX, process));
      case DRCMIN -> number("cuts.charm.minDeltaR", byDefault);
      case PTLMIN -> number("cuts.lepton.minPt", byDefault);
      case ETALMAX -> number("cuts.lepton.maxEta", byDefault);
      case DRLMIN -> number("cuts.lepton.minDeltaRJet", byDefault);
      case METMIN -> number("cuts.missing.minPt", byDefault);
      case MLLMIN -> number("cuts.lepton.minMass", byDefault);
      case MLLMAX -> number("cuts.lepton.maxMass", byDefault);
      case IRAPGAP -> text("cuts.forward.minEta").isEmpty() ? 0 : 1;
      case ETAGAP -> number("cuts.forward.minEta", byDefault);
      case ILEP -> text("decays.z").equals("neutrinos") ? 1 : 0;
      case IZDECMODE -> Math.max(1, Numbering.Z_DECAYS.number(text("decays.z")));
      case ZFSTATE -> digits("z", bosons("z"), Numbering.ON_SHELL_Z_DECAYS);
      case IWDECMODE ->
          digits("w", process == AlpgenProcess.VBJET ? bosons("w") : 1, Numbering.W_DECAYS);
      case ITDEC -> decays("top") ? 1 : 0;
      case ITDECMODE -> Math.max(1, Numbering.TOP_DECAYS.number(text("decays.top")));
      default -> byDefault;
    };
  }

  boolean decays(String particle) {
    return list("decays." + particle).stream().anyMatch(mode -> !mode.equals("none"));
  }

  int bosons(String letter) {
    return (int) list("bosons").stream().filter(name -> name.startsWith(letter)).count();
  }

  List<String> list(String key) {
    return Stream.of(text(key).split("[\\[\\], ]+", -1)).filter(item -> !item.isEmpty()).toList();
  }

  private double digits(String boson, int count, Numbering modes) {
    List<String> names = list("decays." + boson);
    return IntStream.range(0, count)
        .map(i -> modes.number(names.get(i % names.size())))
        .reduce(0, (number, digit) -> 10 * number + digit);
  }

  private String text(String key) {
    return run.card().getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
  }

  private double number(String key, double byDefault) {
    return ValueType.number().reader().apply(list(key)).orElse(byDefault);
  }
}
