package org.alphorn.kernel.trial;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FlavourAssignment;

/** Σ factor × x₁f(x₁) × x₂f(x₂) over the flavour assignments of a colour ordering. */
final class Luminosity {
  /** The flavours to look up in a proton for each beam, as PDG codes. */
  final int[] firstFlavours;

  final int[] secondFlavours;

  private final int[] firstOfAssignment;
  private final int[] secondOfAssignment;
  private final double[] factorOfAssignment;
  private final double[][] factorOfPair;

  Luminosity(ColourOrdering ordering, Beams beams) {
    List<FlavourAssignment> flavours = ordering.flavours();
    int first = ordering.layout().first();
    int second = ordering.layout().second();
    ToIntFunction<FlavourAssignment> inFirst = each -> each.particles().get(first).anti().pdg();
    ToIntFunction<FlavourAssignment> inSecond =
        each -> {
          Particle crossed = each.particles().get(second);
          return (beams.antiproton() ? crossed : crossed.anti()).pdg();
        };
    firstFlavours = flavours.stream().mapToInt(inFirst).distinct().sorted().toArray();
    secondFlavours = flavours.stream().mapToInt(inSecond).distinct().sorted().toArray();
    firstOfAssignment = indices(flavours.stream().mapToInt(inFirst), firstFlavours);
    secondOfAssignment = indices(flavours.stream().mapToInt(inSecond), secondFlavours);
    factorOfAssignment = flavours.stream().mapToDouble(FlavourAssignment::factor).toArray();
    factorOfPair = new double[firstFlavours.length][secondFlavours.length];
    for (int assignment = 0; assignment < flavours.size(); assignment++) {
      factorOfPair[firstOfAssignment[assignment]][secondOfAssignment[assignment]] +=
          factorOfAssignment[assignment];
    }
  }

  void evaluate(double[][] first, double[][] second, double[] luminosity, int size) {
    Arrays.fill(luminosity, 0, size, 0);
    for (int a = 0; a < firstFlavours.length; a++) {
      for (int b = 0; b < secondFlavours.length; b++) {
        if (factorOfPair[a][b] != 0) {
          add(factorOfPair[a][b], first[a], second[b], luminosity, size);
        }
      }
    }
  }

  /**
   * The flavour assignment at which the running sum for one point passes a level between 0 and the
   * total.
   */
  int assignmentAt(double level, double[][] first, double[][] second, int point) {
    int chosen = 0;
    double sum = 0;
    for (int assignment = 0; assignment < factorOfAssignment.length && sum <= level; assignment++) {
      double term =
          factorOfAssignment[assignment]
              * first[firstOfAssignment[assignment]][point]
              * second[secondOfAssignment[assignment]][point];
      chosen = term > 0 ? assignment : chosen;
      sum += term;
    }
    return chosen;
  }

  private static void add(double factor, double[] a, double[] b, double[] sum, int size) {
    for (int i = 0; i < size; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }

  private static int[] indices(IntStream flavours, int[] sorted) {
    return flavours.map(flavour -> Arrays.binarySearch(sorted, flavour)).toArray();
  }
}
