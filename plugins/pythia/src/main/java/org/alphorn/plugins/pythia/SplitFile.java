package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.alphorn.api.card.BadInputException;

/**
 * A Les Houches file as several plain ones, for as many Pythias. The pieces depend on the file
 * alone, so that the number of cores changes no event.
 */
record SplitFile(double crossSectionPb, double errorPb, List<Piece> pieces) {
  private static final String END = "</LesHouchesEvents>";

  /** Pythia takes as long to start as for some fifty events. */
  private static final int MIN_PIECE = 250;

  private static final int MAX_PIECE = 2000;
  private static final int PIECES = 16;
  private static final int MAX_SEED = 900_000_000;

  /**
   * One of the files.
   *
   * @param stem its path without an ending
   * @param hash a hash of its events
   */
  record Piece(Path stem, long events, long hash) {
    Path file(String ending) {
      return stem.resolveSibling(stem.getFileName() + ending);
    }

    /**
     * Returns Pythia's seed for this piece. It depends on the events, so no two samples, parts or
     * runs share their showers.
     */
    int seed(long userSeed) {
      return 1
          + new SplittableRandom(hash ^ new SplittableRandom(userSeed).nextLong())
              .nextInt(MAX_SEED);
    }
  }

  /** Splits a file of about so many events into a folder. */
  static SplitFile of(Path file, long events, Path folder) throws IOException {
    long size = pieceSize(events);
    try (InputStream plain = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(plain) : plain;
        var lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1))) {
      var head = new StringBuilder();
      if (!copy(lines, "</init>", head)) {
        throw damaged(file);
      }
      List<Piece> pieces = new ArrayList<>();
      for (boolean more = true; more; ) {
        var text = new StringBuilder();
        int count = 0;
        while (count < size && (more = copy(lines, "</event>", text))) {
          count++;
        }
        if (count > 0) {
          var piece =
              new Piece(folder.resolve("part-" + pieces.size()), count, text.toString().hashCode());
          Files.writeString(piece.file(".lhe"), head.toString() + text + END + "\n", ISO_8859_1);
          pieces.add(piece);
        }
      }
      if (pieces.isEmpty()) {
        throw damaged(file);
      }
      String[] process =
          head.substring(head.indexOf("\n<init>") + 1).split("\n", -1)[2].strip().split(" +", -1);
      return new SplitFile(Double.parseDouble(process[0]), Double.parseDouble(process[1]), pieces);
    } catch (EOFException
        | ZipException
        | NumberFormatException
        | IndexOutOfBoundsException broken) {
      throw damaged(file);
    }
  }

  /**
   * Returns a size that makes the pieces nearly equal. Pythia fails on a tiny last piece if it
   * loses all of its events.
   */
  private static long pieceSize(long events) {
    long limit = Math.max(MIN_PIECE, Math.min(MAX_PIECE, (events + PIECES - 1) / PIECES));
    long pieces = (events + limit - 1) / limit;
    return (events + pieces - 1) / pieces;
  }

  /** Copies lines up to and with a tag. False if the events end before it. */
  private static boolean copy(BufferedReader lines, String tag, StringBuilder text)
      throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(END)) {
        return false;
      }
      text.append(line).append('\n');
      if (line.startsWith(tag)) {
        return true;
      }
    }
    throw new EOFException();
  }

  private static BadInputException damaged(Path file) {
    return cannotStart(file + " is damaged or cut short. Copy it again, or repeat the run.");
  }
}
