package org.alphorn.kernel.variation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.VariationGroup;
import org.alphorn.kernel.pdf.PdfErrors;
import org.apache.commons.math3.util.MathArrays;

/** The mean factor of each variation over the events of a run. */
public final class VariationSums {
  /** What is stored: Σ w, Σ w², and the three sums of each variation. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(double weights, double squares, double[][] sums) {}

  private final Variations variations;

  /** For the weights w and each variation's factors r: Σ w r, Σ w² r and Σ w² r². */
  private final double[][] sums;

  private double weights;
  private double squares;

  public VariationSums(Variations variations) {
    this.variations = variations;
    sums = new double[variations.choices.size()][3];
  }

  public State state() {
    return new State(weights, squares, sums);
  }

  /** Adds stored sums. */
  public void add(State other) {
    weights += other.weights();
    squares += other.squares();
    Arrays.setAll(sums, i -> MathArrays.ebeAdd(sums[i], other.sums()[i]));
  }

  public void add(Event event) {
    double w = event.weight();
    weights += w;
    squares += w * w;
    for (int i = 0; i < sums.length; i++) {
      double varied = w * event.variations().get(i);
      sums[i][0] += varied;
      sums[i][1] += w * varied;
      sums[i][2] += varied * varied;
    }
  }

  public List<Uncertainty> uncertainties(double crossSectionPb, double errorPb) {
    List<Uncertainty> uncertainties = new ArrayList<>();
    Iterator<double[]> next = Arrays.asList(sums).iterator();
    for (Variations.Group source : weights > 0 ? variations.sources : List.<Variations.Group>of()) {
      List<Uncertainty.Varied> results = new ArrayList<>();
      for (VariationGroup.Variation variation : source.group().variations()) {
        double[] sum = next.next();
        double mean = sum[0] / weights;
        double error =
            Math.sqrt(Math.max(0, sum[2] - 2 * mean * sum[1] + mean * mean * squares)) / weights;
        results.add(
            new Uncertainty.Varied(
                variation.id(),
                variation.description(),
                mean * crossSectionPb,
                StrictMath.hypot(mean * errorPb, error * crossSectionPb)));
      }
      PdfErrors.Band band =
          source
              .band()
              .apply(results.stream().mapToDouble(Uncertainty.Varied::crossSectionPb).toArray());
      uncertainties.add(new Uncertainty(source.name(), band.up(), band.down(), results));
    }
    return uncertainties;
  }
}
