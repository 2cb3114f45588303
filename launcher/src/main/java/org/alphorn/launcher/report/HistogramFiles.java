package org.alphorn.launcher.report;

import java.util.List;
import java.util.Locale;
import org.alphorn.kernel.histogram.Histogram;

/** Histograms as text. */
public final class HistogramFiles {
  private HistogramFiles() {}

  /** The cross section in each bin, with those below and above the range. */
  public static String csv(List<Histogram> histograms) {
    var text = new StringBuilder("observable,from,to,crossSectionPb,errorPb\n");
    for (Histogram histogram : histograms) {
      for (Histogram.Bin bin : histogram.bins()) {
        text.append(
            String.format(
                Locale.ROOT,
                "%s,%.5g,%.5g,%.6e,%.6e\n",
                histogram.name(),
                bin.from(),
                bin.to(),
                bin.crossSectionPb(),
                bin.errorPb()));
      }
    }
    return text.toString();
  }

  /** One Topdrawer plot for each, in pb a bin, with the rows between marks as in ALPGEN's. */
  public static String topdrawer(List<Histogram> histograms) {
    var text = new StringBuilder();
    int number = 0;
    for (Histogram histogram : histograms) {
      List<Histogram.Bin> bins = histogram.bins().subList(1, histogram.bins().size() - 1);
      text.append(
          String.format(
              Locale.ROOT,
              """
          SET ORDER X Y DY
          SET SCALE Y LOG
          SET LIMITS X %.5g %.5g
          TITLE BOTTOM '%s'
          TITLE LEFT 'pb/bin'
          ( BEGIN HIST= %d
          """,
              bins.get(0).from(),
              bins.get(bins.size() - 1).to(),
              histogram.name(),
              ++number));
      bins.stream()
          .filter(bin -> bin.crossSectionPb() > 0)
          .forEach(
              bin ->
                  text.append(
                      String.format(
                          Locale.ROOT,
                          " %13.6E %13.6E %13.6E\n",
                          (bin.from() + bin.to()) / 2,
                          bin.crossSectionPb(),
                          bin.errorPb())));
      text.append("( END HIST= ").append(number).append("\nHIST SOLID\nPLOT\nNEW PLOT\n");
    }
    return text.toString();
  }
}
