package org.alphorn.kernel.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.alphorn.api.card.BadInputException;

/**
 * Reads the text files of parton densities. Parsers say what is wrong in an unchecked exception.
 */
final class PdfText {
  private static final int MAX_MEBIBYTES = 32;
  private static final int MAX_KNOTS = 250_000;
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  private PdfText() {}

  /**
   * What a parser makes of a file.
   *
   * @param kind what the file should be, with its article
   * @throws BadInputException if it cannot be read or parsed
   */
  static <T> T parse(Path file, String kind, Function<String, T> parser) {
    try {
      if (Files.size(file) > MAX_MEBIBYTES << 20) {
        throw new IllegalArgumentException("it is larger than " + MAX_MEBIBYTES + " MiB");
      }
      String text = Files.readString(file, ISO_8859_1).replace("\r\n", "\n").replace('\r', '\n');
      return parser.apply(text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text);
    } catch (IOException error) {
      throw new BadInputException(
          PdfLibrary.KEY,
          "%s is missing or cannot be read. Get the whole set again.".formatted(file));
    } catch (IllegalArgumentException fault) {
      throw new BadInputException(
          PdfLibrary.KEY,
          "%s is not %s, or is cut short or damaged: %s. Get it again, or name another set."
              .formatted(file, kind, fault.getMessage()));
    }
  }

  /** The numbers in a text, between white space. */
  static double[] numbers(String text) {
    var numbers = DoubleStream.builder();
    for (var words = new StringTokenizer(text); words.hasMoreTokens(); ) {
      numbers.add(number(words.nextToken()));
    }
    return numbers.build().toArray();
  }

  static double number(String word) {
    try { // Java would also take 1.5f, 1.5d and hexadecimal numbers.
      double value =
          word.length() > 40 || word.charAt(word.length() - 1) > '9'
              ? Double.NaN
              : Double.parseDouble(word);
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException notANumber) {
      // Refused below, like an infinite one.
    }
    String shown = word.substring(0, Math.min(20, word.length())).replaceAll("[^ -~]", "?");
    throw new IllegalArgumentException("\"" + shown + "\" stands where a number should");
  }

  /**
   * Refuses, before it is built, a grid with so many pairs of x and Q that memory might not hold
   * it.
   */
  static void requireKnotLimit(long knots) {
    if (knots > MAX_KNOTS) {
      throw new IllegalArgumentException("its grid has more than " + MAX_KNOTS + " knots");
    }
  }

  static void requireCount(String what, long found, long expected) {
    if (found != expected) {
      throw new IllegalArgumentException(
          "it has %d %s instead of %d".formatted(found, what, expected));
    }
  }
}
