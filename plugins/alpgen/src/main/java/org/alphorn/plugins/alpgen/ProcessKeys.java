package org.alphorn.plugins.alpgen;

import static org.alphorn.plugins.alpgen.Key.COSVMA;
import static org.alphorn.plugins.alpgen.Key.DRBMIN;
import static org.alphorn.plugins.alpgen.Key.DRCMIN;
import static org.alphorn.plugins.alpgen.Key.DRJMIN;
import static org.alphorn.plugins.alpgen.Key.DRLMIN;
import static org.alphorn.plugins.alpgen.Key.EBEAM;
import static org.alphorn.plugins.alpgen.Key.ETABMAX;
import static org.alphorn.plugins.alpgen.Key.ETACMAX;
import static org.alphorn.plugins.alpgen.Key.ETAGAP;
import static org.alphorn.plugins.alpgen.Key.ETAJMAX;
import static org.alphorn.plugins.alpgen.Key.ETALMAX;
import static org.alphorn.plugins.alpgen.Key.IHVY;
import static org.alphorn.plugins.alpgen.Key.IHVY2;
import static org.alphorn.plugins.alpgen.Key.ILEP;
import static org.alphorn.plugins.alpgen.Key.IRAPGAP;
import static org.alphorn.plugins.alpgen.Key.ITDEC;
import static org.alphorn.plugins.alpgen.Key.ITDECMODE;
import static org.alphorn.plugins.alpgen.Key.IWDECMODE;
import static org.alphorn.plugins.alpgen.Key.IZDECMODE;
import static org.alphorn.plugins.alpgen.Key.MB;
import static org.alphorn.plugins.alpgen.Key.MC;
import static org.alphorn.plugins.alpgen.Key.METMIN;
import static org.alphorn.plugins.alpgen.Key.MH;
import static org.alphorn.plugins.alpgen.Key.MLLMAX;
import static org.alphorn.plugins.alpgen.Key.MLLMIN;
import static org.alphorn.plugins.alpgen.Key.MT;
import static org.alphorn.plugins.alpgen.Key.NH;
import static org.alphorn.plugins.alpgen.Key.NJETS;
import static org.alphorn.plugins.alpgen.Key.NPH;
import static org.alphorn.plugins.alpgen.Key.NW;
import static org.alphorn.plugins.alpgen.Key.NZ;
import static org.alphorn.plugins.alpgen.Key.PTBMIN;
import static org.alphorn.plugins.alpgen.Key.PTCEN;
import static org.alphorn.plugins.alpgen.Key.PTCMIN;
import static org.alphorn.plugins.alpgen.Key.PTJMIN;
import static org.alphorn.plugins.alpgen.Key.PTLMIN;
import static org.alphorn.plugins.alpgen.Key.ZFSTATE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Translates the final state, with its masses, decays and cuts. */
record ProcessKeys(InputCard card, Yaml yaml) {
  private static final double W_MASS = 80.419;
  private static final int MAX_BOSONS = 8;

  void translate() {
    AlpgenProcess process = card.process;
    long jets = card.gives(NJETS) ? card.whole(NJETS) : process.defaultJets;
    yaml.put("process", process.title);
    yaml.put("jets", jets);
    if (IHVY.belongsTo(process)) {
      heavyQuarks(jets);
    } else if (process == AlpgenProcess.VBJET) {
      bosons();
    } else if (process == AlpgenProcess.WCJET) {
      cuts("charm", PTCMIN, ETACMAX);
    }
    cuts("jet", PTJMIN, ETAJMAX);
    yaml.put("cuts.jet.minDeltaR", card.get(DRJMIN));
    if (process.hasOffShellW()) {
      yaml.put("decays.w", card.name(IWDECMODE, Numbering.W_DECAYS));
    } else if (process.hasOffShellZ()) {
      offShellZ();
    }
    if (PTLMIN.belongsTo(process)) {
      leptonCuts();
    }
    if (card.whole(IRAPGAP) == 1) {
      rapidityGap(jets);
    }
    yaml.put("model.wMass", W_MASS);
    yaml.put("model.topMass", card.get(MT));
    yaml.put("model.bottomMass", card.get(MB));
    yaml.put("model.higgsMass", card.get(MH));
    yaml.put("model.higgsDecays", "tree-level");
  }

  private void heavyQuarks(long jets) {
    AlpgenProcess process = card.process;
    List<String> pairs =
        Stream.of(IHVY, IHVY2)
            .filter(key -> key.belongsTo(process))
            .map(key -> card.name(key, Numbering.HEAVY_QUARKS))
            .toList();
    yaml.put(
        pairs.size() == 1 ? "heavyQuark" : "heavyQuarks", pairs.size() == 1 ? pairs.get(0) : pairs);
    if (jets >= 2 && process != AlpgenProcess.WQQ && process != AlpgenProcess.TWO_Q) {
      if (process != AlpgenProcess.FOUR_Q
          || (pairs.contains("bottom") && !pairs.contains("charm"))) {
        yaml.put("bottomJets", true);
      } else {
        card.remark(
            NJETS,
            "ALPGEN lets a third heavy pair stand in for two jets. Alphorn does so for b quarks only.");
      }
    }
    if (pairs.contains("bottom")) {
      quarkCuts("bottom", PTBMIN, ETABMAX, DRBMIN);
    }
    if (pairs.contains("charm")) {
      quarkCuts("charm", PTCMIN, ETACMAX, DRCMIN);
      yaml.put("model.charmMass", card.get(MC));
    }
    if (pairs.contains("top") && ITDEC.belongsTo(process) && card.whole(ITDEC) == 1) {
      yaml.put("decays.top", card.name(ITDECMODE, Numbering.TOP_DECAYS));
    }
    if (card.get(COSVMA) != 1) {
      card.remark(COSVMA, "cosvma cannot be honoured: the top decays by V-A alone.");
    }
  }

  private void bosons() {
    if (card.whole(NPH) > 0) {
      card.reportProblem(NPH, "nph asks for photons, which vbjets does not make. Set it to 0.");
    }
    List<String> bosons = new ArrayList<>();
    bosons.addAll(Collections.nCopies(count(NW), "W"));
    bosons.addAll(Collections.nCopies(count(NZ), "Z"));
    bosons.addAll(Collections.nCopies(count(NH), "H"));
    yaml.put("bosons", bosons);
    if (count(NW) > 0) {
      yaml.put(
          "decays.w",
          card.gives(IWDECMODE) ? digits(IWDECMODE, count(NW), Numbering.W_DECAYS) : "electron");
    }
    if (count(NZ) > 0) {
      yaml.put("decays.z", digits(ZFSTATE, count(NZ), Numbering.ON_SHELL_Z_DECAYS));
    }
  }

  private int count(Key key) {
    long count = card.whole(key);
    if (count < 0 || count > MAX_BOSONS) {
      card.reportProblem(key, "%s is %d. Make it 0 to %d.".formatted(key, count, MAX_BOSONS));
      return 0;
    }
    return (int) count;
  }

  private List<String> digits(Key key, int bosons, Numbering modes) {
    String digits = Long.toString(card.whole(key));
    if (!digits.matches("[1-9]\\d*") || digits.length() != bosons) {
      card.reportProblem(
          key,
          "%s is %s, but needs one digit for each of the %d bosons. Give it so."
              .formatted(key, digits, bosons));
      return List.of();
    }
    return digits.chars().mapToObj(digit -> card.name(key, digit - '0', modes)).toList();
  }

  private void offShellZ() {
    boolean neutrinos =
        card.name(ILEP, new Numbering(0, List.of("charged", "neutrinos"))).equals("neutrinos");
    yaml.put("decays.z", neutrinos ? "neutrinos" : card.name(IZDECMODE, Numbering.Z_DECAYS));
    boolean open = neutrinos && card.process == AlpgenProcess.ZJET;
    yaml.put("cuts.lepton.minMass", open ? 1 : card.get(MLLMIN));
    yaml.put("cuts.lepton.maxMass", open ? 1.8 * card.get(EBEAM) : card.get(MLLMAX));
  }

  /**
   * Translates the lepton cuts that differ from ALPGEN's defaults. Those defaults cut next to
   * nothing, and a lepton cut would narrow the choice of decays later.
   */
  private void leptonCuts() {
    List<Key> keys = List.of(PTLMIN, ETALMAX, DRLMIN, METMIN);
    List<String> ours =
        List.of("lepton.minPt", "lepton.maxEta", "lepton.minDeltaRJet", "missing.minPt");
    for (int i = 0; i < keys.size(); i++) {
      Key key = keys.get(i);
      if (card.get(key) != key.byDefault) {
        yaml.put("cuts." + ours.get(i), card.get(key));
        if (card.process.hasOffShellW()
            && card.whole(IWDECMODE) > Numbering.W_DECAYS.number("leptonic")) {
          card.remark(
              key, key + " acts on leptons only, while ALPGEN applies it to the W's quarks too.");
        }
      }
    }
  }

  private void rapidityGap(long jets) {
    if (card.process != AlpgenProcess.VBJET) {
      card.remark(
          IRAPGAP, "irapgap cannot be honoured for zjet: the jets are not asked to be forward.");
      return;
    }
    yaml.put("cuts.forward.minEta", card.get(ETAGAP));
    if (jets > 2 && card.get(PTCEN) != card.get(PTJMIN)) {
      card.remark(PTCEN, "ptcen cannot be honoured: the central jet has the cut of the others.");
    }
  }

  private void quarkCuts(String group, Key minPt, Key maxEta, Key minDeltaR) {
    cuts(group, minPt, maxEta);
    yaml.put("cuts." + group + ".minDeltaR", card.get(minDeltaR));
    yaml.put("cuts." + group + ".minDeltaRJet", card.get(DRJMIN));
  }

  private void cuts(String group, Key minPt, Key maxEta) {
    yaml.put("cuts." + group + ".minPt", card.get(minPt));
    yaml.put("cuts." + group + ".maxEta", card.get(maxEta));
  }
}
