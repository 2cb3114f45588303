package org.alphorn.launcher.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.alphorn.kernel.histogram.Histogram;
import org.alphorn.kernel.histogram.Histogram.Bin;
import org.alphorn.kernel.pdf.PdfErrors;
import org.alphorn.launcher.text.Summary;

/** A distribution with its statistical errors and, in a panel below, its relative uncertainties. */
final class HistogramPlot {
  /** A wider spread of values gets a logarithmic axis. */
  private static final double LINEAR_SPREAD = 30;

  private static final Pattern UNIT = Pattern.compile(".* \\[(\\p{L}[^\\[\\]]{0,11})]");

  private HistogramPlot() {}

  static String of(Histogram histogram) {
    List<Bin> all = histogram.inner();
    List<Bin> filled = all.stream().filter(bin -> bin.crossSectionPb() > 0).toList();
    if (filled.isEmpty()) {
      return Html.figure(histogram.title(), "<p class='note'>No event lies in its range.</p>");
    }
    List<Bin> shown =
        histogram.standard()
            ? all.subList(
                all.indexOf(filled.get(0)), all.indexOf(filled.get(filled.size() - 1)) + 1)
            : all;
    var x = Axis.linear(shown.get(0).from(), shown.get(shown.size() - 1).to());
    var named = UNIT.matcher(histogram.title());
    String unit = named.matches() ? named.group(1) : "";
    boolean banded = !filled.get(0).bands().isEmpty();
    var main =
        new Panel(
            x,
            heights(filled),
            unit.isEmpty() ? "dσ/dx [pb]" : "dσ/dx [pb/" + unit + "]",
            8,
            banded ? 170 : 230);
    drawBands(main, filled, HistogramPlot::width);
    main.line(
        "curve",
        shown.stream()
            .flatMapToDouble(bin -> DoubleStream.of(bin.from(), height(bin), bin.to(), height(bin)))
            .toArray());
    drawErrors(main, filled, HistogramPlot::width);
    return Html.figure(
        histogram.title(),
        Panel.svg(unit, banded ? List.of(main, ratios(x, filled)) : List.of(main))
            + outside(histogram));
  }

  private static Axis heights(List<Bin> filled) {
    double min = filled.stream().mapToDouble(HistogramPlot::height).min().orElseThrow();
    double max =
        filled.stream()
            .mapToDouble(
                bin ->
                    (bin.crossSectionPb() + Math.max(bin.errorPb(), widestBand(bin))) / width(bin))
            .max()
            .orElseThrow();
    double middle =
        filled.stream()
            .mapToDouble(HistogramPlot::height)
            .sorted()
            .skip(filled.size() / 3)
            .findFirst()
            .orElseThrow();
    return max > LINEAR_SPREAD * middle ? Axis.logarithmic(min, max) : Axis.linear(0, 1.08 * max);
  }

  private static Panel ratios(Axis x, List<Bin> filled) {
    double reach =
        filled.stream()
            .mapToDouble(bin -> widestBand(bin) / bin.crossSectionPb())
            .reduce(0.05, Math::max);
    var panel =
        new Panel(x, Axis.linear(Math.max(0, 1 - 1.2 * reach), 1 + 1.2 * reach), "ratio", 182, 242);
    drawBands(panel, filled, Bin::crossSectionPb);
    panel.line("curve", x.from(), 1, x.to(), 1);
    drawErrors(panel, filled, Bin::crossSectionPb);
    return panel;
  }

  private static void drawBands(Panel panel, List<Bin> bins, ToDoubleFunction<Bin> divisor) {
    for (Bin bin : bins) {
      double over = divisor.applyAsDouble(bin);
      for (int source = 0; source < bin.bands().size(); source++) {
        PdfErrors.Band band = bin.bands().get(source);
        panel.box(
            "band" + source,
            bin.from(),
            bin.to(),
            (bin.crossSectionPb() - band.down()) / over,
            (bin.crossSectionPb() + band.up()) / over);
      }
    }
  }

  private static void drawErrors(Panel panel, List<Bin> bins, ToDoubleFunction<Bin> divisor) {
    for (Bin bin : bins) {
      double over = divisor.applyAsDouble(bin);
      double middle = (bin.from() + bin.to()) / 2;
      panel.line(
          "error",
          middle,
          (bin.crossSectionPb() - bin.errorPb()) / over,
          middle,
          (bin.crossSectionPb() + bin.errorPb()) / over);
    }
  }

  private static String outside(Histogram histogram) {
    double all = histogram.bins().stream().mapToDouble(Bin::crossSectionPb).sum();
    double part = 1 - histogram.inner().stream().mapToDouble(Bin::crossSectionPb).sum() / all;
    return part < 0.001
        ? ""
        : "<p class='note'>" + Summary.percent(part) + " lies outside the range.</p>";
  }

  private static double widestBand(Bin bin) {
    return bin.bands().stream()
        .mapToDouble(band -> Math.max(band.up(), band.down()))
        .max()
        .orElse(0);
  }

  private static double width(Bin bin) {
    return bin.to() - bin.from();
  }

  private static double height(Bin bin) {
    return bin.crossSectionPb() / width(bin);
  }
}
