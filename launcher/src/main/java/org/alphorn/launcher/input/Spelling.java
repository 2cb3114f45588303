package org.alphorn.launcher.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares keys and names as a reader would. */
public final class Spelling {
  private Spelling() {}

  /** The form in which spellings that differ only in letter case are equal. */
  public static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * The name that was probably meant: one that is a few typing errors away, or the same name in
   * another group.
   */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    int maxEdits = Math.min(3, 1 + typed.length() / 6);
    return names.stream()
        .filter(
            name ->
                (typed.length() <= name.length() + maxEdits && distance(typed, name) <= maxEdits)
                    || lastPart(typed).equals(lastPart(name)))
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  private static int distance(String first, String second) {
    return new DamerauLevenshteinDistance().apply(fold(first), fold(second));
  }

  private static String lastPart(String key) {
    return fold(key.substring(key.lastIndexOf('.') + 1));
  }
}
