package org.alphorn.kernel.pdf;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.standard.PdfNumbers;

/**
 * Finds parton densities by what a card calls them.
 *
 * @param folders where tables and LHAPDF6 sets are looked for; the first that has one wins
 */
public record PdfLibrary(List<Path> folders) {
  public static final String KEY = "pdf";
  public static final String BUILT_IN = "cteq5l";

  private static final Pattern MEMBER = Pattern.compile("(.+)/(\\d{1,4})");

  /** Numbers from here on are LHAPDF's, and smaller ones ALPGEN's. */
  private static final int FIRST_LHAPDF_ID = 1000;

  /** One member of a set. */
  public record Found(PdfSet set, int member) {
    public PartonDensities read() {
      return set.member(member);
    }

    public PdfSet.Location location() {
      return set.source().apply(member);
    }
  }

  /**
   * The library that searches the working folder, the card's, and those that the environment names.
   */
  public static PdfLibrary around(Path cardFolder, Map<String, String> environment) {
    String lhapdf =
        environment.getOrDefault("LHAPDF_DATA_PATH", environment.getOrDefault("LHAPATH", ""));
    Stream<String> listed =
        Stream.of(environment.getOrDefault("ALPHORN_PDF_PATH", ""), lhapdf)
            .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
            .filter(folder -> !folder.isBlank());
    Stream<String> installed =
        lhapdf.endsWith("::")
            ? Stream.empty()
            : Stream.concat(
                    Stream.ofNullable(environment.get("CONDA_PREFIX")),
                    Stream.of("/usr/local", "/usr"))
                .map(prefix -> prefix + "/share/LHAPDF");
    return new PdfLibrary(
        Stream.concat(
                Stream.of(Path.of(""), cardFolder), Stream.concat(listed, installed).map(Path::of))
            .map(folder -> folder.toAbsolutePath().normalize())
            .distinct()
            .toList());
  }

  /**
   * The member that a name, path or number stands for.
   *
   * @throws BadInputException if there is none
   */
  public Found find(String given) {
    String name =
        PublishedTable.asMember(
            given.matches("\\d{1,9}") ? numbered(Integer.parseInt(given)) : given);
    var member = MEMBER.matcher(name);
    return Optional.of(name)
        .filter(BUILT_IN::equalsIgnoreCase)
        .map(same -> PdfSet.of(Cteq5l.compute(), new PdfSet.Location(BUILT_IN, Map.of())))
        .or(() -> set(name))
        .map(set -> new Found(set, 0))
        .or(
            () ->
                member.matches()
                    ? set(member.group(1))
                        .map(set -> new Found(set, Integer.parseInt(member.group(2))))
                    : Optional.empty())
        .orElseThrow(() -> notFound(member.matches() ? member.group(1) : name));
  }

  private Optional<PdfSet> set(String name) {
    Optional<PublishedTable> table = PublishedTable.named(name);
    return table
        .flatMap(
            known -> paths(known.file()).filter(Files::isRegularFile).findFirst().map(known::at))
        .or(() -> paths(name).filter(LhapdfSet::isAt).findFirst().map(LhapdfSet::read))
        .or(() -> paths(name).filter(Files::isRegularFile).findFirst().map(PublishedTable::read));
  }

  private String numbered(int number) {
    Optional<String> name =
        number < FIRST_LHAPDF_ID
            ? PdfNumbers.name(number)
            : folders.stream()
                .flatMap(PdfLibrary::contents)
                .filter(LhapdfSet::isAt)
                .flatMap(folder -> memberWithId(folder, number).stream())
                .findFirst()
                .or(
                    () ->
                        PublishedTable.ALL.stream()
                            .filter(each -> each.lhapdfId() == number)
                            .map(PublishedTable::name)
                            .findFirst());
    return name.orElseThrow(
        () ->
            new BadInputException(
                KEY,
                "pdf is %d, which is neither one of ALPGEN's ndns numbers nor the id of an LHAPDF6 set in %s. Give the set's name."
                    .formatted(number, places())));
  }

  private static Optional<String> memberWithId(Path folder, int id) {
    try {
      return Optional.of(LhapdfSet.read(folder))
          .filter(set -> set.lhapdfId() <= id && id < set.lhapdfId() + set.members())
          .map(set -> folder + "/" + (id - set.lhapdfId()));
    } catch (BadInputException unusable) {
      return Optional.empty();
    }
  }

  /** A path as it stands in each folder, and a plain name also in another letter case. */
  private Stream<Path> paths(String name) {
    Path path;
    try {
      path =
          Path.of(
              name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException notAPath) {
      return Stream.empty();
    }
    return Stream.concat(
        folders.stream().map(folder -> folder.resolve(path)),
        folders.stream()
            .flatMap(PdfLibrary::contents)
            .filter(each -> name.equalsIgnoreCase(String.valueOf(each.getFileName()))));
  }

  private static Stream<Path> contents(Path folder) {
    try (var files = Files.list(folder)) {
      return files.sorted().toList().stream();
    } catch (IOException absent) {
      return Stream.empty();
    }
  }

  private BadInputException notFound(String name) {
    Optional<PublishedTable> table = PublishedTable.named(name);
    String cure =
        table.isPresent()
            ? "The CTEQ and MRST groups publish their tables at hep.pa.msu.edu/cteq/public and hepdata.cedar.ac.uk/pdfs, and MCFM (mcfm.fnal.gov) ships them. Put the file in one of those folders, or name its folder in ALPHORN_PDF_PATH."
            : "LHAPDF6 sets are published at lhapdf.hepforge.org/pdfsets. Unpack one in one of those folders, or name its parent folder in LHAPDF_DATA_PATH.";
    return new BadInputException(
        KEY,
        "The PDF set %s was not found: there is no %s in %s. %s"
            .formatted(
                name,
                table
                    .map(known -> "file " + known.file())
                    .orElse("such table file, and no such folder with an .info file,"),
                places(),
                cure));
  }

  private String places() {
    return folders.stream().map(Path::toString).collect(joining(", "));
  }
}
