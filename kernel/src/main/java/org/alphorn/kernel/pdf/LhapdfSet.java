package org.alphorn.kernel.pdf;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.ValueType;

/** A folder of LHAPDF6 grids in the format {@code lhagrid1} (Buckley et al., arXiv:1412.7420). */
final class LhapdfSet {
  private static final int PROTON = 2212;
  private static final int MAX_MEMBERS = 10_000;
  private static final double ONE_SIGMA = 68.268949;

  private LhapdfSet() {}

  static boolean isAt(Path folder) {
    return Files.isRegularFile(infoFile(folder));
  }

  static PdfSet read(Path folder) {
    return PdfText.parse(
        infoFile(folder),
        "an LHAPDF6 set's description",
        text -> describe(folder, Metadata.of(text)));
  }

  private static Path infoFile(Path folder) {
    return folder.resolve(folder.toAbsolutePath().normalize().getFileName() + ".info");
  }

  private static PdfSet describe(Path folder, Metadata info) {
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    if (info.number("Particle", PROTON) != PROTON) {
      throw new BadInputException(
          PdfLibrary.KEY, name + " is not a set for protons. Name one that is.");
    }
    // A set that is not in LHAPDF's index may have any placeholder here.
    String index = info.text("SetIndex", "");
    int firstId = index.matches("\\+?\\d{1,9}(\\.0*)?") ? (int) Double.parseDouble(index) : 0;
    var errors =
        new PdfErrors(
            info.text("ErrorType", "unknown").toLowerCase(Locale.ROOT),
            info.number("ErrorConfLevel", ONE_SIGMA));
    double members = info.number("NumMembers");
    if (members < 1 || members > MAX_MEMBERS) {
      throw new IllegalArgumentException("its NumMembers is not from 1 to " + MAX_MEMBERS);
    }
    IntFunction<Path> file =
        member -> folder.resolve(String.format(Locale.ROOT, "%s_%04d.dat", name, member));
    return new PdfSet(
        name,
        firstId,
        (int) members,
        errors,
        member ->
            new PdfSet.Location(
                name + "/" + member,
                Stream.of(infoFile(folder), file.apply(member))
                    .collect(toMap(each -> name + "/" + each.getFileName(), each -> each))),
        member ->
            PdfText.parse(
                file.apply(member),
                "an LHAPDF6 grid",
                text ->
                    member(
                        PdfSet.nameOf(name, member),
                        firstId == 0 ? 0 : firstId + member,
                        info,
                        text)));
  }

  private static PartonDensities member(String name, int id, Metadata set, String text) {
    List<String> blocks =
        List.of(text.replaceAll("(?m)^[ \\t]*#.*\\n", "").split("(?m)^[ \\t]*---[ \\t]*$", -1));
    if (blocks.size() < 3 || !blocks.get(blocks.size() - 1).isBlank()) {
      throw new IllegalArgumentException("it does not end in a subgrid closed by ---");
    }
    Metadata info = set.with(blocks.get(0));
    if (!info.text("Format", "lhagrid1").equals("lhagrid1")) {
      throw new IllegalArgumentException("its format is not lhagrid1");
    }
    List<Subgrid> subgrids = new ArrayList<>();
    long knots = 0;
    for (String block : blocks.subList(1, blocks.size() - 1)) {
      var subgrid = Subgrid.of(block, knots);
      subgrids.add(subgrid);
      knots += (long) subgrid.x.length * subgrid.scales.length;
    }
    double[] x = subgrids.get(0).x;
    if (!subgrids.stream().allMatch(each -> Arrays.equals(each.x, x))) {
      throw new IllegalArgumentException("its subgrids differ in their x knots");
    }
    double[] scales =
        subgrids.stream().flatMapToDouble(each -> Arrays.stream(each.scales)).toArray();
    // A file that ends just after a subgrid looks whole otherwise.
    if (scales.length > 0 && scales[scales.length - 1] < info.number("QMax", 0) / 2) {
      throw new IllegalArgumentException(
          "it ends at Q = " + scales[scales.length - 1] + " GeV, far below its QMax");
    }
    var grid =
        new PdfGrid(
            Arrays.stream(x).map(StrictMath::log).toArray(),
            Arrays.stream(scales).map(scale -> 2 * StrictMath.log(scale)).toArray(),
            subgrids.stream().flatMap(each -> Arrays.stream(each.xf)).toArray(double[][][]::new),
            choice(info, "Interpolator", PdfGrid.Interpolator.LOGCUBIC),
            choice(info, "Extrapolator", Extrapolator.CONTINUATION));
    return new PartonDensities(name, id, grid, LhapdfCoupling.of(info));
  }

  private static <E extends Enum<E>> E choice(Metadata info, String key, E byDefault) {
    return ValueType.choice(byDefault.getDeclaringClass())
        .reader()
        .apply(List.of(info.text(key, byDefault.name())))
        .orElseThrow(() -> new IllegalArgumentException("its " + key + " is unknown"));
  }

  private static final class Subgrid {
    final double[] x;
    final double[] scales;

    /** The values of x f, by scale, flavour and x. */
    final double[][][] xf;

    static Subgrid of(String block, long earlierKnots) {
      String[] parts = block.strip().split("\\s*\\n", 4);
      if (parts.length < 4) {
        throw new IllegalArgumentException("a subgrid lacks its knots, flavours or values");
      }
      return new Subgrid(Arrays.stream(parts).map(PdfText::numbers).toList(), earlierKnots);
    }

    private Subgrid(List<double[]> parts, long earlierKnots) {
      x = parts.get(0);
      scales = parts.get(1);
      PdfText.requireKnotLimit(earlierKnots + (long) x.length * scales.length);
      double[] partons = parts.get(2);
      double[] values = parts.get(3);
      PdfText.requireCount(
          "values in a subgrid", values.length, (long) x.length * scales.length * partons.length);
      xf = new double[scales.length][PartonIndex.COUNT][x.length];
      for (int i = 0; i < values.length; i++) {
        int flavour = PartonIndex.index((int) partons[i % partons.length]);
        int row = i / partons.length;
        if (flavour != PartonIndex.ABSENT) {
          xf[row % scales.length][flavour][row / scales.length] = values[i];
        }
      }
    }
  }
}
