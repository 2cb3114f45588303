package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.output.EventFile;

/**
 * The output of one Pythia, made ready to be joined to the others' by appending the bytes, which
 * gzip allows too.
 *
 * @param eventsBefore the number of events in the earlier pieces, after which the numbering goes on
 * @param factor multiplies the weights, so that those of all pieces add up to the cross section
 * @param crossSection the attribute's value for the whole sample, which every event gets
 */
record HepMcPiece(
    boolean first, boolean last, long eventsBefore, double factor, String crossSection) {
  private static final String CROSS_SECTION = "A 0 GenCrossSection ";

  /** Writes the adjusted piece to a new file, and deletes the original. */
  void rewrite(Path from, Path to, boolean compressed) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(from, ISO_8859_1);
        var file = Files.newOutputStream(to);
        var out =
            new BufferedWriter(
                new OutputStreamWriter(
                    new EventFile("", compressed).create(name -> file), ISO_8859_1),
                1 << 16)) {
      long number = eventsBefore;
      boolean copying = first;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String changed = line;
        if (line.startsWith("E ")) {
          copying = true;
          changed = "E " + ++number + line.substring(line.indexOf(' ', 2));
        } else if (line.startsWith("W ") && number > eventsBefore) {
          changed = scaled(line);
        } else if (line.startsWith(CROSS_SECTION)) {
          changed = CROSS_SECTION + crossSection;
        } else if (line.endsWith("END_EVENT_LISTING")) {
          copying = last;
        }
        if (copying) {
          out.append(changed).append('\n');
        }
      }
    }
    Files.delete(from);
  }

  private String scaled(String weights) {
    return Stream.of(weights.split(" ", -1))
        .skip(1)
        .map(each -> String.format(Locale.ROOT, "%.12e", factor * Double.parseDouble(each)))
        .collect(Collectors.joining(" ", "W ", ""));
  }
}
