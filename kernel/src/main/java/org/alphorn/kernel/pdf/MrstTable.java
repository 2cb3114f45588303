package org.alphorn.kernel.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of MRST 1999 to 2002: no header, and a line of eight columns for each x and Q². */
final class MrstTable {
  private static final String FRACTIONS =
      """
      1e-5 2e-5 4e-5 6e-5 8e-5 1e-4 2e-4 4e-4 6e-4 8e-4 1e-3 2e-3 4e-3 6e-3 8e-3 .01 .014 .02 .03
      .04 .06 .08 .1 .125 .15 .175 .2 .225 .25 .275 .3 .325 .35 .375 .4 .425 .45 .475 .5 .525 .55
      .575 .6 .65 .7 .75 .8 .9 1""";
  private static final String SCALES_SQUARED =
      """
      1.25 1.5 2 2.5 3.2 4 5 6.4 8 10 12 18 26 40 64 100 160 240 400 640 1e3 1.8e3 3.2e3 5.6e3 1e4
      1.8e4 3.2e4 5.6e4 1e5 1.8e5 3.2e5 5.6e5 1e6 1.8e6 3.2e6 5.6e6 1e7""";

  /** The last knots in Q at which there is no charm, and no bottom. */
  private static final int BEFORE_CHARM = 2;

  private static final int BEFORE_BOTTOM = 11;
  private static final int COLUMNS = 8;
  private static final int WIDTH = 10;

  private MrstTable() {}

  static PdfGrid parse(String text) {
    double[] x = PdfText.numbers(FRACTIONS);
    double[] scales = Arrays.stream(PdfText.numbers(SCALES_SQUARED)).map(Math::sqrt).toArray();
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    // The file leaves out x = 1, where all vanish.
    PdfText.requireCount("lines", lines.size(), (x.length - 1L) * scales.length);
    double[][][] xf = new double[scales.length][PartonIndex.COUNT][x.length];
    for (int number = 0; number < lines.size(); number++) {
      String line = lines.get(number).stripTrailing();
      PdfText.requireCount("characters in line " + (number + 1), line.length(), COLUMNS * WIDTH);
      // The columns: u and d valence, g, ū, c, b, s and d̄.
      double[] c =
          IntStream.range(0, COLUMNS)
              .mapToDouble(i -> PdfText.number(line.substring(i * WIDTH, (i + 1) * WIDTH)))
              .toArray();
      double[] flavours = {
        c[5], c[4], c[6], c[3], c[7], c[2], c[1] + c[7], c[0] + c[3], c[6], c[4], c[5]
      };
      for (int flavour = 0; flavour < PartonIndex.COUNT; flavour++) {
        xf[number % scales.length][flavour][number / scales.length] = flavours[flavour];
      }
    }
    return CoarseTable.refined(x, scales, new int[] {BEFORE_CHARM, BEFORE_BOTTOM}, xf);
  }
}
