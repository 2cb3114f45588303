package org.alphorn.plugins.alpgen;

import static org.alphorn.plugins.alpgen.Key.CLUOPT;
import static org.alphorn.plugins.alpgen.Key.EBEAM;
import static org.alphorn.plugins.alpgen.Key.ICKKW;
import static org.alphorn.plugins.alpgen.Key.IH2;
import static org.alphorn.plugins.alpgen.Key.ILHAPDF;
import static org.alphorn.plugins.alpgen.Key.IMPUNW;
import static org.alphorn.plugins.alpgen.Key.IQOPT;
import static org.alphorn.plugins.alpgen.Key.ISEED1;
import static org.alphorn.plugins.alpgen.Key.ISEED2;
import static org.alphorn.plugins.alpgen.Key.ISEED3;
import static org.alphorn.plugins.alpgen.Key.ISEED4;
import static org.alphorn.plugins.alpgen.Key.KTFAC;
import static org.alphorn.plugins.alpgen.Key.LHAPDFID;
import static org.alphorn.plugins.alpgen.Key.LHAPDFST;
import static org.alphorn.plugins.alpgen.Key.LPCLU;
import static org.alphorn.plugins.alpgen.Key.NDNS;
import static org.alphorn.plugins.alpgen.Key.QFAC;
import static org.alphorn.plugins.alpgen.Key.XLCLU;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.standard.PdfNumbers;

/** Translates what all processes share: beams, densities, scale, matching, events and seeds. */
record RunKeys(InputCard card, Yaml yaml) {
  private static final int MAX_EVENTS = 10_000;

  /** The Λ that ALPGEN takes for CTEQ5L, in place of CTEQ's own 0.146 GeV. */
  private static final double CTEQ5L_LAMBDA = 0.1437;

  void translate() {
    long second = card.whole(IH2);
    if (Math.abs(second) != 1) {
      card.reportProblem(
          IH2, "ih2 is " + second + ". Make it 1 for protons or -1 for antiprotons.");
    }
    yaml.put("beams.type", second == 1 ? "pp" : "ppbar");
    yaml.put("beams.sqrtS", 2 * card.get(EBEAM));
    densities();
    scale();
    if (card.whole(ICKKW) == 1) {
      matching();
    }
    header();
    yaml.put(
        "seed",
        ((Math.abs(card.whole(ISEED1)) << 31) + Math.abs(card.whole(ISEED2))) & Long.MAX_VALUE);
    for (Key key : List.of(ISEED3, ISEED4)) {
      if (card.get(key) != key.byDefault) {
        card.remark(key, key + " is left out: the unweighting follows from the one seed.");
      }
    }
    if (card.whole(IMPUNW) != 0) {
      card.remark(
          IMPUNW,
          "impunw is left out. Give alphorn unweight a --max-weight, or set maxOverweightShare.");
    }
  }

  private void densities() {
    if (card.whole(ILHAPDF) == 1) {
      String set = card.text(LHAPDFST);
      if (set.isEmpty()) {
        card.reportProblem(ILHAPDF, "ilhapdf is 1, but no lhapdfst names the set. Add it.");
      }
      yaml.put("pdf", card.whole(LHAPDFID) == 0 ? set : set + "/" + card.whole(LHAPDFID));
      return;
    }
    int ndns = (int) card.whole(NDNS);
    PdfNumbers.name(ndns)
        .ifPresentOrElse(
            name -> yaml.put("pdf", name),
            () ->
                card.reportProblem(
                    NDNS, "ndns is " + ndns + ", which is none of ALPGEN v2's sets. Correct it."));
    if (ndns == 5) {
      yaml.put("model.lambda5", CTEQ5L_LAMBDA);
    } else if (ndns == 4) {
      card.remark(
          NDNS,
          "ndns 4 becomes the table of CTEQ5M, where ALPGEN has a fit to its update CTEQ5M1.");
    }
  }

  private void scale() {
    boolean fixed = card.whole(IQOPT) == 0;
    List<String> choices = new ArrayList<>(card.process.scales());
    choices.add(0, "fixed");
    yaml.put("scale.choice", card.name(IQOPT, new Numbering(0, choices)));
    yaml.put(fixed ? "scale.value" : "scale.factor", card.get(QFAC));
  }

  private void matching() {
    yaml.put("matching.scheme", "mlm");
    yaml.put("matching.ktFactor", card.get(KTFAC));
    yaml.put("matching.clustering", card.name(CLUOPT, Numbering.CLUSTERINGS));
    if (card.get(XLCLU) > 0) {
      yaml.put("matching.lambda5", card.get(XLCLU));
    }
    if (card.whole(LPCLU) > 0) {
      yaml.put("matching.alphaSLoops", card.whole(LPCLU));
    }
  }

  private void header() {
    if (card.headerNumber(2, 0) != 0) {
      card.remarkOnHeader(
          2,
          "ALPGEN's grids cannot be read. Alphorn makes its own, and starts from those with --warm-up.");
    }
    if (card.headerNumber(3, 0) * card.headerNumber(3, 1) > 0) {
      card.remarkOnHeader(
          3,
          "The warm-up finds its own length, unless warmUp.points and warmUp.iterations fix it.");
    }
    long events = (long) Math.max(1, Math.min(MAX_EVENTS, card.headerNumber(4, 0)));
    boolean integrates = card.headerWord(0).equals("0");
    yaml.put("events", integrates ? 0 : events);
    card.remarkOnHeader(
        4,
        integrates
            ? "ALPGEN counts points here, but Alphorn integrates until the card's precision is reached."
            : "ALPGEN counts weighted events here, but Alphorn unweighted ones. Change events from "
                + events
                + " to what you need.");
    yaml.put("outputs", List.of("alpgen", "pythia"));
    if (AlpgenExporter.isLabel(card.headerWord(1))) {
      yaml.put("alpgen.label", card.headerWord(1));
    } else {
      card.remarkOnHeader(1, "The label is no plain file name, and is left out.");
    }
  }
}
