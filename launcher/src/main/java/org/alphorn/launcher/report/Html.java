package org.alphorn.launcher.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.alphorn.launcher.input.Resource;
import org.alphorn.launcher.text.Summary;
import org.apache.commons.text.StringEscapeUtils;

/** The pieces of a page. Parameters called {@code html} are markup; all others are text. */
final class Html {
  private Html() {}

  static String text(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  /** A page that may load nothing and run nothing. */
  static String page(String title, String html) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(text(title), Resource.text(Html.class, "report.css"), html);
  }

  static String header(String title, String subtitle) {
    return "<header><p class='brand'>Alphorn</p><h1>%s</h1><p>%s</p></header>\n"
        .formatted(text(title), text(subtitle));
  }

  static String section(String title, String note, String html) {
    return "<section><h2>%s</h2><p class='note'>%s</p>%s</section>\n"
        .formatted(text(title), text(note), html);
  }

  /** Returns the section of warnings, which is empty if there are none. */
  static String warnings(Stream<String> warnings) {
    String items = warnings.map(each -> "<li>" + text(each) + "</li>").collect(joining("\n"));
    return items.isEmpty()
        ? ""
        : section("Warnings", "", "<ul class='warnings'>" + items + "</ul>");
  }

  static String tile(String label, String value, String note) {
    return "<div class='tile'><span>%s</span><b>%s</b><span>%s</span></div>"
        .formatted(text(label), text(value), text(note));
  }

  static String group(String style, Stream<String> html) {
    return html.collect(joining("\n", "<div class='" + style + "'>", "</div>\n"));
  }

  static String figure(String caption, String html) {
    return "<figure><figcaption>%s</figcaption>%s</figure>".formatted(text(caption), html);
  }

  /** A table whose cells are markup. */
  static String table(String style, List<String> heads, Stream<List<String>> html) {
    return html.map(row -> row.stream().collect(joining("</td><td>", "<tr><td>", "</td></tr>\n")))
        .collect(
            joining(
                "",
                heads.stream()
                    .map(Html::text)
                    .collect(
                        joining(
                            "</th><th>", "<table class='" + style + "'><tr><th>", "</th></tr>\n")),
                "</table>"));
  }

  /** A part of the whole, as a bar with its figure. */
  static String share(double part) {
    return String.format(
        Locale.ROOT,
        "<span class='share'><i style='width:%.1f%%'></i></span>%s",
        100 * part,
        Summary.percent(part));
  }
}
