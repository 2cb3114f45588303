package org.alphorn.kernel.histogram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.variation.Variations;
import org.apache.commons.math3.util.MathArrays;

/** The sums of one histogram. */
final class BinTotals {
  /**
   * Each bin has its entries, Σw, Σw², Σwx and Σwx², and then Σwr for each variation's factors r.
   */
  private static final int VARIED = 5;

  final double[][] bins;
  private final double[] edges;

  BinTotals(List<Double> edges, int variations) {
    this.edges = edges.stream().mapToDouble(edge -> edge + 0.0).toArray();
    bins = new double[edges.size() + 1][VARIED + variations];
  }

  void add(double x, Event event) {
    if (Double.isNaN(x)) {
      return;
    }
    double[] bin = bins[binOf(x)];
    double w = event.weight();
    double finite = Double.isFinite(x) ? x : 0;
    bin[0]++;
    bin[1] += w;
    bin[2] += w * w;
    bin[3] += w * finite;
    bin[4] += w * finite * finite;
    for (int i = VARIED; i < bin.length; i++) {
      bin[i] += w * event.variations().get(i - VARIED);
    }
  }

  /**
   * Finds the bin of x. Most histograms have equal bins, so the place that x would then have is
   * tried before a search.
   */
  private int binOf(double x) {
    int last = edges.length - 1;
    int guess = (int) ((x - edges[0]) / (edges[last] - edges[0]) * last);
    if (guess >= 0 && guess < last && edges[guess] <= x && x < edges[guess + 1]) {
      return guess + 1;
    }
    // Adding zero turns −0 into 0, which the search tells apart.
    int place = Arrays.binarySearch(edges, x + 0.0);
    return place >= 0 ? place + 1 : -place - 1;
  }

  void add(double[][] more) {
    Arrays.setAll(bins, bin -> MathArrays.ebeAdd(bins[bin], more[bin]));
  }

  List<Histogram.Bin> scaled(double factor, Variations variations) {
    return IntStream.range(0, bins.length)
        .mapToObj(
            i -> {
              double[] sums = MathArrays.scale(factor, bins[i]);
              return new Histogram.Bin(
                  i == 0 ? Double.NEGATIVE_INFINITY : edges[i - 1],
                  i == edges.length ? Double.POSITIVE_INFINITY : edges[i],
                  sums[1],
                  Math.sqrt(factor * sums[2]),
                  (long) bins[i][0],
                  sums[3],
                  sums[4],
                  variations.bands(Arrays.copyOfRange(sums, VARIED, sums.length)));
            })
        .toList();
  }
}
