package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of CTEQ4, 5 or 6: labelled blocks of numbers, the last with f(x, Q) by parton, Q and x.
 *
 * @param title the set's name, as its first line gives it
 * @param coupling that of its header
 */
record CteqTable(String title, PdfGrid grid, LambdaCoupling coupling) {
  /** The partons in the order of the file. The heavier quarks stand for their antiquarks too. */
  private static final List<Integer> PARTONS = List.of(5, 4, 3, -1, -2, 21, 2, 1);

  private static final Pattern LABEL = Pattern.compile("(?m)^[ \\t]*[A-Za-z].*$");

  static CteqTable parse(String text) {
    List<double[]> blocks =
        LABEL.splitAsStream(text).filter(block -> !block.isBlank()).map(PdfText::numbers).toList();
    PdfText.requireCount("blocks of numbers", blocks.size(), 5);
    double[] header = blocks.get(0);
    double[] sizes = blocks.get(1);
    PdfText.requireCount("numbers in its header", header.length, 9);
    PdfText.requireCount("sizes", sizes.length, 3);
    PdfText.requireCount("flavours", (long) sizes[2], 5);
    // The limits of Q come before its knots; the minimum x and a knot at 0 before those of x.
    PdfText.requireCount("values of Q", blocks.get(2).length - 2, Math.max(1, (long) sizes[1]) + 1);
    PdfText.requireCount("values of x", blocks.get(3).length - 2, Math.max(2, (long) sizes[0]));
    double[] scales = Arrays.stream(blocks.get(2)).skip(2).toArray();
    double[] x = Arrays.stream(blocks.get(3)).skip(2).toArray();
    double[] f = blocks.get(4);
    PdfText.requireKnotLimit(CoarseTable.REFINEMENT * (long) x.length * scales.length);
    PdfText.requireCount(
        "densities", f.length, (long) PARTONS.size() * scales.length * (x.length + 1));

    double[][][] xf = new double[scales.length][PartonIndex.COUNT][];
    for (int parton = 0; parton < PARTONS.size(); parton++) {
      int pdg = PARTONS.get(parton);
      for (int q = 0; q < scales.length; q++) {
        int start = (parton * scales.length + q) * (x.length + 1) + 1;
        double[] row = IntStream.range(0, x.length).mapToDouble(i -> x[i] * f[start + i]).toArray();
        xf[q][PartonIndex.index(pdg)] = row;
        if (parton < 3) {
          xf[q][PartonIndex.index(-pdg)] = row;
        }
      }
    }
    int[] thresholds =
        IntStream.range(0, scales.length)
            .filter(q -> scales[q] == header[6] || scales[q] == header[7])
            .toArray();
    return new CteqTable(
        text.strip().lines().findFirst().orElse("").replaceFirst(".*:", "").strip(),
        CoarseTable.refined(x, scales, thresholds, xf),
        new LambdaCoupling(header[2], (int) header[0]));
  }
}
