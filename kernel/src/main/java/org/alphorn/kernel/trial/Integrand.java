package org.alphorn.kernel.trial;

import static org.alphorn.kernel.model.StandardModel.COLOURS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.decay.PairMasses;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.Species;

/** A colour ordering, laid out in arrays for the hot loop. All threads share it. */
public final class Integrand {
  /** (ħc)² in pb GeV². */
  private static final double PICOBARN = 3.893793721e8;

  /**
   * Two outgoing particles that stand for an off-shell boson's decay.
   *
   * @param scalar whether that is a Higgs boson in this ordering
   */
  public record Pair(
      int fermion, int antifermion, List<PairMasses> masses, List<Double> rates, boolean scalar) {}

  final Luminosity luminosity;
  final List<Species> species;
  final List<Species> speciesSeenByCuts;

  /** Units, powers of 2π, the colour factor, and the step from a mean over helicities to a sum. */
  final double normalisation;

  /** The cuts that apply to trials, which are those that do not wait for decays. */
  final List<Cut> cuts;

  /** The legs with more than one helicity. */
  final int[] freeLegs;

  /** The helicity of each free leg, for each choice of helicities. */
  final double[][] freeHelicities;

  private final ColourOrdering ordering;
  private final int[] analysed;
  private final List<Pair> pairs;
  private final int[] legOfOutgoing;
  private final int[] helicityStride;
  private final double[][] helicityOptions;
  private final double colourFactor;

  public Integrand(ColourOrdering ordering, TrialPhysics trialPhysics, List<Cut> vetoes) {
    this.ordering = ordering;
    ColourOrdering.Layout layout = ordering.layout();
    luminosity = new Luminosity(ordering, trialPhysics.beams());
    cuts =
        Stream.concat(
                trialPhysics.cuts().stream().filter(cut -> !ordering.finalState().defers(cut)),
                vetoes.stream())
            .toList();
    analysed =
        ordering.finalState().onShellDecays().stream()
            .mapToInt(decay -> layout.indexOfDeclared(decay.parent()))
            .toArray();
    species = ordering.species();
    speciesSeenByCuts = ordering.speciesSeenByCuts();
    legOfOutgoing = layout.outgoing().stream().mapToInt(ColourOrdering.OutgoingLeg::leg).toArray();
    pairs =
        ordering.finalState().decays().stream()
            .map(
                decay ->
                    new Pair(
                        layout.indexOfDeclared(decay.fermion()),
                        layout.indexOfDeclared(decay.fermion() + 1),
                        decay.channels().stream().map(PairMasses::of).toList(),
                        decay.channels().stream()
                            .map(each -> each.branchingRatio() / decay.rate())
                            .toList(),
                        ordering.isScalar(decay)))
            .toList();
    helicityOptions =
        layout.helicities().stream()
            .map(options -> options.stream().mapToDouble(Integer::doubleValue).toArray())
            .toArray(double[][]::new);
    helicityStride =
        IntStream.rangeClosed(0, layout.legs())
            .map(
                leg ->
                    IntStream.range(0, leg)
                        .map(i -> helicityOptions[i].length)
                        .reduce(1, (a, b) -> a * b))
            .toArray();
    freeLegs =
        IntStream.range(0, layout.legs()).filter(leg -> helicityOptions[leg].length > 1).toArray();
    freeHelicities = new double[freeLegs.length][helicityChoices()];
    for (int free = 0; free < freeLegs.length; free++) {
      int leg = freeLegs[free];
      Arrays.setAll(freeHelicities[free], choice -> helicity(leg, choice));
    }
    double factor = 1;
    for (Particle particle : ordering.flavours().get(0).particles()) {
      factor *=
          particle == Particle.GLUON ? COLOURS - 1.0 / COLOURS : particle.hasColour() ? COLOURS : 1;
    }
    colourFactor = factor;
    normalisation =
        PICOBARN * factor * helicityChoices() * StrictMath.pow(2 * Math.PI, 4 - 3.0 * outgoing());
  }

  public ColourOrdering ordering() {
    return ordering;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public int outgoing() {
    return legOfOutgoing.length;
  }

  /** The number of outgoing momenta and, after those, analysers of on-shell decays. */
  public int vectors() {
    return legOfOutgoing.length + analysed.length;
  }

  /** The outgoing particle that a momentum or an analyser belongs to. */
  public int particleOf(int vector) {
    return vector < outgoing() ? vector : analysed[vector - outgoing()];
  }

  /** Where a momentum or an analyser starts among its leg's inputs to an amplitude. */
  public int inputOf(int vector) {
    return vector < outgoing() ? 0 : Workspace.ANALYSER;
  }

  public int legOf(int outgoing) {
    return legOfOutgoing[outgoing];
  }

  /** The leading colour factor, which the trial weight includes. */
  public double colourFactor() {
    return colourFactor;
  }

  /** The number of legs whose helicity is drawn. */
  public int freeLegs() {
    return freeLegs.length;
  }

  /** The number of ways to choose the helicities of all legs. */
  public int helicityChoices() {
    return helicityStride[helicityOptions.length];
  }

  /** A leg's helicity in one choice of helicities, counted as outgoing. */
  public double helicity(int leg, int choice) {
    double[] options = helicityOptions[leg];
    return options.length == 1
        ? options[0]
        : options[choice / helicityStride[leg] % options.length];
  }
}
