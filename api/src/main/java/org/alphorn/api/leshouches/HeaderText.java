package org.alphorn.api.leshouches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * Escapes free text, so that no Les Houches reader takes it for a tag or a comment. Readers scan
 * lines for substrings, and XML's character references contain the comment sign #, so the escapes
 * are those of URLs: a byte of UTF-8 that is reserved or not printable ASCII becomes %XX.
 */
final class HeaderText {
  private static final String RESERVED = "<>&#\"'%=\\";
  private static final int LINE_LENGTH = 200;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private HeaderText() {}

  /** Lines of {@code key = value} in the order of the keys. A final backslash continues a line. */
  static String lines(Map<String, String> values) {
    var text = new StringBuilder();
    new TreeMap<>(values)
        .forEach((key, value) -> text.append(fold(escape(key) + " = " + escape(value))));
    return text.toString();
  }

  static String escape(String text) {
    var escaped = new StringBuilder();
    for (byte each : text.getBytes(UTF_8)) {
      if (each >= ' ' && each <= '~' && RESERVED.indexOf(each) < 0) {
        escaped.append((char) each);
      } else {
        escaped.append('%').append(HEX.toHexDigits(each));
      }
    }
    return escaped.toString();
  }

  private static String fold(String line) {
    var folded = new StringBuilder();
    int start = 0;
    for (; line.length() - start > LINE_LENGTH; start += LINE_LENGTH) {
      folded.append(line, start, start + LINE_LENGTH).append("\\\n");
    }
    return folded.append(line, start, line.length()).append('\n').toString();
  }
}
