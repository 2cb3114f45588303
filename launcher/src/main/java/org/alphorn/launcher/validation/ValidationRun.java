package org.alphorn.launcher.validation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Supplier;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.validation.Reference.CrossSection;

/**
 * The stored run of a validation row. A stamp in its folder holds the fingerprint of the code and
 * the card, and once the run is done also that of its result.
 */
record ValidationRun(
    Path folder, String fingerprint, Validation.CardRunner runner, PrintWriter err) {
  static final String STAMP = "fingerprint";

  /** The result: a stored one if it can be trusted, else that of a resumed or a fresh run. */
  CrossSection result(Supplier<UncheckedCard> card) throws IOException {
    Files.createDirectories(folder);
    Path result = folder.resolve(ResultFile.NAME);
    try (var stamp = new RandomAccessFile(folder.resolve(STAMP).toFile(), "rw")) {
      awaitOtherCalls(stamp);
      String stored = String.valueOf(stamp.readLine());
      if (!Files.isRegularFile(result) || !stored.equals(finished(result))) {
        boolean resumed = stored.equals(fingerprint) && !Files.exists(result) && resumes(card);
        if (!resumed) {
          discard(stored.startsWith(fingerprint) ? "is damaged" : "is of other code or cards");
          write(stamp, fingerprint);
          run(card);
        }
        write(stamp, finished(result));
      }
      JsonNode values = new ObjectMapper().readTree(result.toFile());
      return new CrossSection(
          values.path("crossSectionPb").asDouble(Double.NaN),
          values.path("errorPb").asDouble(Double.NaN));
    }
  }

  private String finished(Path result) throws IOException {
    return fingerprint + " " + Fingerprint.ofFile(result);
  }

  /**
   * Tries to resume, and returns false if what a stopped run has left is refused. A card with a
   * problem is refused again later.
   */
  private boolean resumes(Supplier<UncheckedCard> card) throws IOException {
    try {
      run(card);
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }

  private void run(Supplier<UncheckedCard> card) throws IOException {
    try (RunFolder claimed = RunFolder.claim(folder, Step.RUN, true)) {
      runner.run(card.get(), claimed);
    }
  }

  private void discard(String reason) throws IOException {
    Path real = folder.toRealPath();
    try (var tree = Files.walk(real)) {
      var files =
          tree.skip(1)
              .filter(file -> !file.equals(real.resolve(STAMP)))
              .sorted(Comparator.reverseOrder())
              .toList();
      if (!files.isEmpty()) {
        err.println("The run in " + folder + " " + reason + ", so it is run again.");
      }
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  private static void write(RandomAccessFile stamp, String text) throws IOException {
    stamp.setLength(0);
    stamp.write((text + "\n").getBytes(ISO_8859_1));
  }

  /** Waits for the lock on the stamp, which is released when the stamp is closed. */
  private static void awaitOtherCalls(RandomAccessFile stamp) {
    try {
      stamp.getChannel().lock();
    } catch (IOException unsupported) {
      // Some network file systems have no locks. A single call must work there too.
    }
  }
}
