package org.alphorn.kernel.trial;

import static org.alphorn.kernel.trial.EventColumns.CAPACITY;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.EventView;
import org.alphorn.api.phasespace.ColumnMath;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.network.TrainingSet;
import org.alphorn.kernel.pdf.PdfGrid;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.simd.RandomColumns;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.trial.Stopwatch.Stage;

/**
 * The hot loop: one thread's block of trials, each weighted with a single ordered amplitude for a
 * single choice of helicities. The mean weight is the channel's leading-colour cross section.
 */
public final class Trials {
  public static final int BLOCK = CAPACITY;

  private static final int MAX_FLAVOURS = 11;

  private final TrialPhysics trialPhysics;
  private final ColumnMath math;
  private final Workspace workspace;
  private final Points points;
  private final double[] scaleSquared = new double[CAPACITY];
  private final double[] logScaleSquared = new double[CAPACITY];
  private final double[] alphaS = new double[CAPACITY];
  private final double[] bias = new double[CAPACITY];
  private final double[] luminosity = new double[CAPACITY];
  private final double[] uniforms = new double[CAPACITY];
  private final double[] scratch = new double[CAPACITY];
  private final double[][] firstDensities = new double[MAX_FLAVOURS][CAPACITY];
  private final double[][] secondDensities = new double[MAX_FLAVOURS][CAPACITY];
  private final RandomColumns random;
  private int outsidePdf;

  public Trials(TrialPhysics trialPhysics, Lanes lanes, Workspace workspace) {
    this.trialPhysics = trialPhysics;
    this.workspace = workspace;
    math = lanes.math();
    random = new RandomColumns(lanes, CAPACITY);
    points = new Points(trialPhysics, lanes, random);
    Arrays.fill(bias, 1);
  }

  /**
   * Makes up to {@link #BLOCK} trials, each a function of its seed alone. Returns how many pass the
   * cuts; those are numbered from 0.
   */
  public int run(
      Integrand integrand,
      PhaseSpaceMap map,
      Sampling sampling,
      long[] seeds,
      int count,
      Stopwatch stopwatch) {
    random.seed(seeds, count);
    int size = points.generate(integrand, map, sampling, count, stopwatch);
    findScales(size);
    weighByPartons(integrand, size);
    if (trialPhysics.bias().isPresent()) {
      weighByBias(trialPhysics.bias().get(), size);
    }
    stopwatch.lap(Stage.PARTON_DENSITIES);
    weighByAmplitudes(integrand, size);
    stopwatch.lap(Stage.AMPLITUDE);
    return size;
  }

  /** A fresh uniform number for each trial. */
  public double[] uniforms() {
    random.fill(uniforms, points.events.size());
    return uniforms;
  }

  /** For how many of the passing trials the PDF had to be extrapolated. */
  public int outsidePdf() {
    return outsidePdf;
  }

  /** Returns the trials' weights in pb, times the bias. */
  public double[] weights() {
    return points.weight;
  }

  public double[] bias() {
    return bias;
  }

  /** E, px, py or pz of one of the integrand's vectors. */
  public double momentum(int trial, int particle, int component) {
    return points.events.momentum(particle, component)[trial];
  }

  /** Returns the place of a trial's seed among the seeds of the block. */
  public int origin(int trial) {
    return points.origin[trial];
  }

  public int helicityChoice(int trial) {
    return points.draws.choices()[points.origin[trial]];
  }

  public double scale(int trial) {
    return Math.sqrt(scaleSquared[trial]);
  }

  public double alphaS(int trial) {
    return alphaS[trial];
  }

  /**
   * Chooses a flavour assignment in proportion to its term in the luminosity, given a uniform
   * number.
   */
  public int chooseFlavours(Integrand integrand, int trial, double uniform) {
    return integrand.luminosity.assignmentAt(
        uniform * luminosity[trial], firstDensities, secondDensities, trial);
  }

  public void addSquares(BinSums sums, int dimensions) {
    int size = points.events.size();
    for (int i = 0; i < size; i++) {
      scratch[i] = points.weight[i] * points.weight[i];
      sums.count(scratch[i]);
    }
    for (int axis = 0; axis <= dimensions; axis++) {
      addToBins(points.draws.bins[axis], sums.axis(axis), size);
    }
  }

  /** Adds trials to a training set in proportion to their weight, and all above a threshold. */
  public void addTrainingSet(TrainingSet trainingSet, double threshold) {
    double[] uniform = uniforms();
    for (int i = 0, size = points.events.size(); i < size; i++) {
      double weight = points.weight[i] / threshold;
      if (weight > uniform[i]) {
        points.draws.addToTrainingSet(points.origin[i], weight * Math.max(1, weight), trainingSet);
      }
    }
  }

  private void addToBins(int[] bins, double[] sums, int size) {
    for (int i = 0; i < size; i++) {
      sums[bins[points.origin[i]]] += scratch[i];
    }
  }

  /**
   * Computes the scales and α_s. Afterwards the logarithms are those of the factorisation scale.
   */
  private void findScales(int size) {
    TrialPhysics.Scales scales = trialPhysics.scales();
    scales.formula().evaluate(points.events, scaleSquared);
    double factor = scales.factor() * scales.factor();
    double lower = Math.min(scales.renormalisation(), scales.factorisation());
    double min = trialPhysics.coupling().minScale();
    for (int i = 0; i < size; i++) {
      scaleSquared[i] *= factor;
      if (!(lower * lower * scaleSquared[i] >= min * min)) {
        throw new BadInputException(
            "scale.choice",
            String.format(
                Locale.ROOT,
                "The scale falls to %.3g GeV within the cuts, but must stay above %.3g GeV. Raise"
                    + " the cuts or scale.factor, or take another scale.choice.",
                lower * scale(i),
                min));
      }
    }
    takeLogarithms(scales.renormalisation(), size);
    trialPhysics.coupling().evaluate(logScaleSquared, alphaS, size, scratch, math);
    if (scales.factorisation() != scales.renormalisation()) {
      takeLogarithms(scales.factorisation(), size);
    }
  }

  private void takeLogarithms(double factor, int size) {
    for (int i = 0; i < size; i++) {
      logScaleSquared[i] = factor * factor * scaleSquared[i];
    }
    math.log(logScaleSquared, logScaleSquared, size);
  }

  /**
   * Multiplies the weights by luminosity and flux: f₁ f₂ dx₁ dx₂ δ(E) δ(pz) / 2ŝ is x₁f₁ x₂f₂ / ŝ².
   */
  private void weighByPartons(Integrand integrand, int size) {
    Luminosity partons = integrand.luminosity;
    double[] first = points.firstEnergy;
    double[] second = points.secondEnergy;
    lookUp(first, trialPhysics.beams().firstEnergy(), partons.firstFlavours, firstDensities, size);
    lookUp(
        second, trialPhysics.beams().secondEnergy(), partons.secondFlavours, secondDensities, size);
    outsidePdf = countOutsidePdf(size);
    partons.evaluate(firstDensities, secondDensities, luminosity, size);
    double[] weight = points.weight;
    double normalisation = integrand.normalisation;
    for (int i = 0; i < size; i++) {
      double sHat = 4 * first[i] * second[i];
      weight[i] *= normalisation * luminosity[i] / (sHat * sHat);
    }
  }

  private void weighByBias(ToDoubleFunction<EventView> formula, int size) {
    for (int i = 0; i < size; i++) {
      bias[i] = formula.applyAsDouble(points.events.event(i));
      points.weight[i] *= bias[i];
    }
  }

  private int countOutsidePdf(int size) {
    PdfGrid grid = trialPhysics.densities().grid();
    double firstMin = grid.minFraction() * trialPhysics.beams().firstEnergy();
    double secondMin = grid.minFraction() * trialPhysics.beams().secondEnergy();
    int count = 0;
    for (int i = 0; i < size; i++) {
      count +=
          points.firstEnergy[i] < firstMin
                  || points.secondEnergy[i] < secondMin
                  || !grid.hasScale(logScaleSquared[i])
              ? 1
              : 0;
    }
    return count;
  }

  private void lookUp(double[] energy, double beam, int[] flavours, double[][] xf, int size) {
    for (int i = 0; i < size; i++) {
      scratch[i] = energy[i] / beam;
    }
    math.log(scratch, scratch, size);
    PdfGrid grid = trialPhysics.densities().grid();
    grid.evaluate(scratch, logScaleSquared, size, flavours, xf);
  }

  private void weighByAmplitudes(Integrand integrand, int size) {
    ColourOrdering.Layout layout = integrand.ordering().layout();
    workspace.load(integrand.ordering().amplitude());
    for (int leg = 0; leg < layout.legs(); leg++) {
      workspace.fill(leg, Workspace.HELICITY, integrand.helicity(leg, 0));
    }
    for (int free = 0; free < integrand.freeLegs.length; free++) {
      workspace.connect(
          integrand.freeLegs[free], Workspace.HELICITY, points.draws.helicities[free]);
    }
    for (int vector = 0; vector < integrand.vectors(); vector++) {
      int leg = integrand.legOf(integrand.particleOf(vector));
      for (int mu = 0; mu < 4; mu++) {
        workspace.connect(leg, integrand.inputOf(vector) + mu, points.events.momentum(vector, mu));
      }
    }
    for (int from = 0; from < size; from += Lanes.GROUP) {
      weighGroup(layout, from);
    }
  }

  /** The last group's lanes may run beyond the block's size, where nothing reads them. */
  private void weighGroup(ColourOrdering.Layout layout, int from) {
    workspace.fetch(from);
    for (int lane = 0; lane < Lanes.GROUP; lane++) {
      workspace.setIncoming(layout.first(), lane, points.firstEnergy[from + lane], 1);
      workspace.setIncoming(layout.second(), lane, points.secondEnergy[from + lane], -1);
      workspace.setAlphaS(lane, alphaS[from + lane]);
    }
    workspace.run();
    for (int lane = 0; lane < Lanes.GROUP; lane++) {
      points.weight[from + lane] *= workspace.leadingColour(lane);
    }
  }
}
