package org.alphorn.plugins.alpgen;

import java.util.List;
import java.util.Locale;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.RunInfo;

/**
 * The {@code _unw.par} file. Pythia goes by the names after each "!", and CMS by order and index.
 */
final class ParameterFile {
  private static final String STARS = "*".repeat(14);

  private ParameterFile() {}

  /**
   * Returns the file's text. It holds no text of the user's, which a reader could take for a
   * marker.
   */
  static String of(RunInfo run, AlpgenProcess process) {
    var text = new StringBuilder(" " + process.title + " events from Alphorn\n");
    text.append(STARS).append(" run parameters\n");
    text.append(String.format(Locale.ROOT, "%4d ! hard process code\n", process.code));
    for (Particle particle :
        List.of(
            Particle.CHARM,
            Particle.BOTTOM,
            Particle.TOP,
            Particle.W_PLUS,
            Particle.Z,
            Particle.HIGGS)) {
      text.append(String.format(Locale.ROOT, " %7.3f", run.setup().model().mass(particle)));
    }
    text.append(" ! mc,mb,mt,mw,mz,mh\n");
    var values = new RunValues(run.setup());
    for (Key key : Key.values()) {
      if (key.belongsTo(process) && key.index < Key.IMPUNW.index) {
        text.append(
            String.format(
                Locale.ROOT,
                "%12d %21.15g        ! %s\n",
                key.index,
                values.of(key, process),
                key.label()));
      }
    }
    text.append(' ').append(STARS).append(" end parameters\n");
    // ALPGEN's eight decimals would lose a small cross section.
    String real = run.crossSectionPb() < 1 ? " %24.8E" : " %24.8f";
    text.append(
        String.format(
            Locale.ROOT,
            real + real + " ! Crosssection +- error (pb)\n",
            run.crossSectionPb(),
            run.errorPb()));
    text.append(
        String.format(
            Locale.ROOT,
            "%12d %21.15g ! unwtd events, lum (pb-1)\n",
            run.events(),
            run.events() / run.crossSectionPb()));
    return text.toString();
  }
}
