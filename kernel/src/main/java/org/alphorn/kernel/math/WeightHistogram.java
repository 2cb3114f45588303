package org.alphorn.kernel.math;

/**
 * Counts and sums of positive weights in narrow logarithmic bins, read off their bits. At a bin's
 * edge it gives the number of weights above, and their excess, exactly.
 */
public final class WeightHistogram {
  /** Takes a bin's mean weight and its count. */
  public interface BinVisitor {
    void accept(double weight, double count);
  }

  /** What is stored: the count and the sum of the weights in each bin from the first on. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(int firstBin, double[] counts, double[] sums) {}

  private static final int MANTISSA_BITS = 52;
  private static final int FINE_RESOLUTION = 7;

  private final int shift;
  private int firstBin;
  private double[] counts = new double[0];
  private double[] sums = new double[0];

  /** Makes an empty histogram with 2^resolution bins for each factor of two. */
  public WeightHistogram(int resolution) {
    shift = MANTISSA_BITS - resolution;
  }

  /**
   * Returns an empty histogram with bins that are less than 1% wide, whose edges can serve as
   * maximum weights.
   */
  public static WeightHistogram fine() {
    return new WeightHistogram(FINE_RESOLUTION);
  }

  public State state() {
    return new State(firstBin, counts, sums);
  }

  /** Takes the state of a histogram with the same resolution in place of its own. */
  public void restore(State state) {
    firstBin = state.firstBin();
    counts = state.counts();
    sums = state.sums();
  }

  public void add(double weight) {
    add(weight, 1);
  }

  /** Adds a weight so many times over. */
  public void add(double weight, double count) {
    int bin = binOf(weight);
    if (bin < firstBin || bin >= firstBin + counts.length) {
      widen(bin);
    }
    counts[bin - firstBin] += count;
    sums[bin - firstBin] += weight * count;
  }

  /** Adds another's weights, each multiplied by a factor and counted so many times over. */
  public void add(WeightHistogram other, double factor, double times) {
    other.forEach((weight, count) -> add(weight * factor, count * times));
  }

  /** Visits the bins that hold anything, in rising order. */
  public void forEach(BinVisitor visitor) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        visitor.accept(sums[i] / counts[i], counts[i]);
      }
    }
  }

  /** The highest edge with at least this many weights at or above it; 0 if there are too few. */
  public double edgeWithAbove(double count) {
    double above = 0;
    for (int i = counts.length - 1; i >= 0; i--) {
      above += counts[i];
      if (above >= count) {
        return edge(i);
      }
    }
    return 0;
  }

  /**
   * The lowest edge for which Σ (weight − edge), over the weights above it, is at most this much.
   */
  public double edgeWithExcess(double allowed) {
    double count = 0;
    double sum = 0;
    int i = counts.length;
    while (i > 0 && sum + sums[i - 1] - (count + counts[i - 1]) * edge(i - 1) <= allowed) {
      i--;
      count += counts[i];
      sum += sums[i];
    }
    return edge(i);
  }

  /** The edge at or next below a weight. */
  public double edgeBelow(double weight) {
    return edge(binOf(weight) - firstBin);
  }

  /** The edge next above a weight. */
  public double edgeAbove(double weight) {
    return edge(binOf(weight) - firstBin + 1);
  }

  public double countFrom(double edge) {
    return total(counts, edge);
  }

  /** Σ (weight − edge) over the weights above it. */
  public double excessOver(double edge) {
    return total(sums, edge) - edge * countFrom(edge);
  }

  public double sum() {
    return total(sums, 0);
  }

  private double total(double[] values, double edge) {
    double total = 0;
    for (int i = Math.max(0, binOf(edge) - firstBin); i < values.length; i++) {
      total += values[i];
    }
    return total;
  }

  private void widen(int bin) {
    int margin = 4 << (MANTISSA_BITS - shift);
    firstBin = counts.length == 0 ? bin : firstBin;
    int from = bin < firstBin ? Math.max(0, bin - margin) : firstBin;
    int to = bin < firstBin ? firstBin + counts.length : bin + margin;
    counts = moved(counts, firstBin - from, to - from);
    sums = moved(sums, firstBin - from, to - from);
    firstBin = from;
  }

  private static double[] moved(double[] values, int offset, int length) {
    double[] wider = new double[length];
    System.arraycopy(values, 0, wider, offset, values.length);
    return wider;
  }

  private int binOf(double weight) {
    return (int) (Double.doubleToRawLongBits(weight) >>> shift);
  }

  private double edge(int index) {
    return Double.longBitsToDouble((long) (firstBin + index) << shift);
  }
}
