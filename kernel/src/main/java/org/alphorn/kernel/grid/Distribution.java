package org.alphorn.kernel.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.DoubleStream;

/**
 * A density on the unit interval that is constant in each of its equal bins. Walker's alias method
 * draws from it in constant time; what is left of the random number gives the place in the bin.
 */
final class Distribution {
  final double[] probability;

  /** Each cell of the random number is cut in two pieces: 2 × cell, and the next. */
  private final double[] cut;

  private final int[] binOfPiece;
  private final double[] offset;
  private final double[] slope;
  private final double[] weightOfPiece;

  static Distribution uniform(int bins) {
    return new Distribution(DoubleStream.generate(() -> 1.0 / bins).limit(bins).toArray());
  }

  Distribution(double[] probability) {
    this.probability = probability;
    int bins = probability.length;
    cut = new double[bins];
    binOfPiece = new int[2 * bins];
    Arrays.setAll(binOfPiece, piece -> piece / 2);
    fillCells();
    offset = new double[2 * bins];
    slope = new double[2 * bins];
    weightOfPiece = new double[2 * bins];
    for (int piece = 0; piece < 2 * bins; piece++) {
      double from = piece % 2 == 0 ? 0 : cut[piece / 2];
      double to = piece % 2 == 0 ? cut[piece / 2] : 1;
      slope[piece] = 1 / ((to - from) * bins);
      offset[piece] = (double) binOfPiece[piece] / bins - from * slope[piece];
      weightOfPiece[piece] = 1 / (bins * probability[binOfPiece[piece]]);
    }
  }

  /** Turns uniform numbers into draws, notes their bins, and divides the weights by the density. */
  void draw(double[] values, int[] bins, double[] weight, int size) {
    for (int i = 0; i < size; i++) {
      double scaled = values[i] * cut.length;
      int cell = (int) scaled;
      double rest = scaled - cell;
      // The sign bit in place of a branch, which could not be predicted.
      int piece = 2 * cell + (int) (Double.doubleToRawLongBits(cut[cell] - rest) >>> 63);
      values[i] = offset[piece] + slope[piece] * rest;
      bins[i] = binOfPiece[piece];
      weight[i] *= weightOfPiece[piece];
    }
  }

  private void fillCells() {
    Deque<Integer> light = new ArrayDeque<>();
    Deque<Integer> heavy = new ArrayDeque<>();
    for (int bin = 0; bin < cut.length; bin++) {
      cut[bin] = probability[bin] * cut.length;
      (cut[bin] < 1 ? light : heavy).push(bin);
    }
    while (!light.isEmpty() && !heavy.isEmpty()) {
      int cell = light.pop();
      int donor = heavy.pop();
      binOfPiece[2 * cell + 1] = donor;
      cut[donor] -= 1 - cut[cell];
      (cut[donor] < 1 ? light : heavy).push(donor);
    }
    light.forEach(bin -> cut[bin] = 1);
    heavy.forEach(bin -> cut[bin] = 1);
  }
}
