package org.alphorn.kernel.pdf;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import org.alphorn.api.card.BadInputException;

/**
 * A fit: its central member, number 0, and those for its errors.
 *
 * @param lhapdfId that of the central member, 0 if it has none
 * @param reader reads a member from its file
 */
public record PdfSet(
    String name,
    int lhapdfId,
    int members,
    PdfErrors errors,
    IntFunction<Location> source,
    IntFunction<PartonDensities> reader) {
  /**
   * What it takes to read one member on another machine.
   *
   * @param name the member's, as a path relative to the copies of the files if there are any
   * @param files by their relative paths
   */
  public record Location(String name, Map<String, Path> files) {
    static Location of(Path table) {
      return new Location(
          String.valueOf(table.getFileName()), Map.of(String.valueOf(table.getFileName()), table));
    }
  }

  static PdfSet of(PartonDensities only, Location source) {
    return new PdfSet(
        only.name(),
        only.lhapdfId(),
        1,
        new PdfErrors("unknown", 0),
        member -> source,
        member -> only);
  }

  static String nameOf(String set, int member) {
    return member == 0 ? set : set + "/" + member;
  }

  public PartonDensities member(int number) {
    if (number >= members) {
      throw new BadInputException(
          PdfLibrary.KEY,
          "%s has no member %d. Name one from 0 to %d.".formatted(name, number, members - 1));
    }
    return reader.apply(number);
  }
}
