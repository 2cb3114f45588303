package org.alphorn.kernel.pdf;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;

/**
 * One of the paper's sets, with ALPGEN's coupling for it.
 *
 * @param file the name under which its authors publish it
 * @param lhapdfId the number that it has or had in LHAPDF, else 0
 */
record PublishedTable(String name, String file, int lhapdfId, LambdaCoupling coupling) {
  private static final String WITH_MEMBERS = "cteq6m";
  private static final int MEMBERS = 41;
  private static final Pattern MEMBER_FILE =
      Pattern.compile("(?i)cteq6m1(0[1-9]|[1-3]\\d|40)(\\.tbl)?");

  static final List<PublishedTable> ALL =
      List.of(
          cteq("cteq4m", 19150, 0.2018, 2),
          cteq("cteq4l", 19170, 0.2018, 2),
          cteq("cteq4hj", 0, 0.2018, 2),
          cteq("cteq5m", 19050, 0.226, 2),
          cteq("cteq5l", 19070, 0.146, 1),
          cteq("cteq5hj", 0, 0.226, 2),
          cteq(WITH_MEMBERS, 10000, 0.226, 2),
          cteq("cteq6l", 10041, 0.226, 2),
          cteq("cteq6l1", 10042, 0.166748, 1),
          mrst("mrst99-1", "cor01", 0, 0.220, 2),
          mrst("mrst01-1", "alf119", 20050, 0.239, 2),
          mrst("mrst01-2", "alf117", 20052, 0.214, 2),
          mrst("mrst01-3", "alf121", 20053, 0.267, 2),
          mrst("mrst01j", "j121", 20054, 0.267, 2),
          mrst("mrstlo", "lo2002", 20060, 0.1668, 1));

  /** Finds a table by the name of the set or of its file, with or without the ending. */
  static Optional<PublishedTable> named(String name) {
    return ALL.stream()
        .filter(
            each ->
                Stream.of(each.name, each.file, stem(each.file)).anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  /** The name of an error member, as in cteq6m/3, for the name of its file; any other as it is. */
  static String asMember(String name) {
    var member = MEMBER_FILE.matcher(name);
    return member.matches() ? PdfSet.nameOf(WITH_MEMBERS, Integer.parseInt(member.group(1))) : name;
  }

  /** Reads a table file, whatever its name. */
  static PdfSet read(Path file) {
    String name = String.valueOf(file.getFileName());
    return named(name)
        .map(known -> known.at(file))
        .orElseGet(
            () -> {
              if (name.toLowerCase(Locale.ROOT).endsWith(".dat")) {
                throw new BadInputException(
                    PdfLibrary.KEY,
                    "%s is none of the MRST tables whose alpha_s is known. Give one its published name; for an LHAPDF6 set, name the folder."
                        .formatted(file));
              }
              var table = PdfText.parse(file, "a CTEQ table", CteqTable::parse);
              var member = MEMBER_FILE.matcher(name);
              var densities =
                  member.matches()
                      ? named(WITH_MEMBERS)
                          .orElseThrow()
                          .densities(Integer.parseInt(member.group(1)), table.grid())
                      : named(table.title())
                          .map(known -> known.densities(0, table.grid()))
                          .orElse(
                              new PartonDensities(stem(name), 0, table.grid(), table.coupling()));
              return PdfSet.of(densities, PdfSet.Location.of(file));
            });
  }

  /** The set whose central member is in a file, and whose others lie beside that. */
  PdfSet at(Path central) {
    IntFunction<Path> table =
        member -> member == 0 ? central : central.resolveSibling(name + (100 + member) + ".tbl");
    return new PdfSet(
        name,
        lhapdfId,
        name.equals(WITH_MEMBERS) ? MEMBERS : 1,
        new PdfErrors("hessian", 90),
        member -> PdfSet.Location.of(table.apply(member)),
        member -> densities(member, grid(table.apply(member))));
  }

  private PartonDensities densities(int member, PdfGrid grid) {
    return new PartonDensities(PdfSet.nameOf(name, member), lhapdfId + member, grid, coupling);
  }

  private PdfGrid grid(Path table) {
    return file.endsWith(".tbl")
        ? PdfText.parse(table, "a CTEQ table", CteqTable::parse).grid()
        : PdfText.parse(table, "an MRST table", MrstTable::parse);
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("\\.\\w+$", "");
  }

  private static PublishedTable cteq(String name, int id, double lambda5, int loops) {
    return new PublishedTable(name, name + ".tbl", id, new LambdaCoupling(lambda5, loops));
  }

  private static PublishedTable mrst(String name, String stem, int id, double lambda5, int loops) {
    return new PublishedTable(name, stem + ".dat", id, new LambdaCoupling(lambda5, loops));
  }
}
