package org.alphorn.launcher.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/**
 * One pair of axes in an SVG picture. Shapes take the units of the axes, and a class of the style
 * sheet.
 */
final class Panel {
  private static final int WIDTH = 420;
  private static final int LEFT = 68;
  private static final int RIGHT = 404;
  private static final int PIXELS_PER_TICK = 30;

  private final Axis x;
  private final Axis y;
  private final int top;
  private final int bottom;
  private final StringBuilder shapes = new StringBuilder();

  /** Makes a panel between two heights of the picture, in pixels from its top. */
  Panel(Axis x, Axis y, String yTitle, int top, int bottom) {
    this.x = x;
    this.y = y;
    this.top = top;
    this.bottom = bottom;
    y.ticks((bottom - top) / PIXELS_PER_TICK + 2)
        .forEach(
            (value, label) ->
                draw(
                    "<path class='grid' d='M%d %.1fH%d'/><text class='y' x='%d' y='%.1f'>%s</text>",
                    LEFT, y(value), RIGHT, LEFT - 6, y(value) + 4, label));
    draw(
        "<text transform='translate(12 %d) rotate(-90)'>%s</text>",
        (top + bottom) / 2, Html.text(yTitle));
  }

  /** The picture of some panels. The last one's axis carries the labels. */
  static String svg(String xTitle, List<Panel> panels) {
    Panel last = panels.get(panels.size() - 1);
    last.x
        .ticks(6)
        .forEach(
            (value, label) ->
                last.draw(
                    "<path class='frame' d='M%.1f %dv4'/><text x='%.1f' y='%d'>%s</text>",
                    last.x(value), last.bottom, last.x(value), last.bottom + 18, label));
    last.draw(
        "<text x='%d' y='%d'>%s</text>", (LEFT + RIGHT) / 2, last.bottom + 36, Html.text(xTitle));
    panels.forEach(
        panel ->
            panel.draw(
                "<path class='frame' d='M%d %dV%dH%d'/>", LEFT, panel.top, panel.bottom, RIGHT));
    return panels.stream()
        .map(panel -> panel.shapes)
        .collect(
            joining(
                "",
                "<svg role='img' viewBox='0 0 " + WIDTH + " " + (last.bottom + 42) + "'>",
                "</svg>"));
  }

  void box(String style, double from, double to, double low, double high) {
    draw(
        "<path class='%s' d='M%.1f %.1fH%.1fV%.1fH%.1fz'/>",
        style, x(from), y(low), x(to), y(high), x(from));
  }

  /** Draws a line through points, given as x and y in turn. */
  void line(String style, double... points) {
    draw("<path class='%s' d='", style);
    for (int i = 0; i < points.length; i += 2) {
      draw("%s%.1f %.1f", i == 0 ? "M" : "L", x(points[i]), y(points[i + 1]));
    }
    shapes.append("'/>");
  }

  /** A point with its error bar, unless it is out of range. */
  void point(String style, double at, double value, double error) {
    line(style, at, value - error, at, value + error);
    if (value >= y.from() && value <= y.to()) {
      draw("<circle class='%s' cx='%.1f' cy='%.1f' r='2.4'/>", style, x(at), y(value));
    }
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * x.place(value);
  }

  private double y(double value) {
    return bottom - (bottom - top) * y.place(value);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void draw(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values));
  }
}
