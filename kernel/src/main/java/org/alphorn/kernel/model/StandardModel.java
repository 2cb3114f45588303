package org.alphorn.kernel.model;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/**
 * The parameters of a run.
 *
 * @param masses of the Higgs boson and of the massive quarks
 * @param widths by particle, not antiparticle; one that is absent is zero
 * @param yukawaMasses those that set the fermions' couplings to an internal Higgs boson, so that it
 *     decays with the corrected partial widths; empty for tree-level decays
 */
public record StandardModel(
    Electroweak electroweak,
    Map<Particle, Double> masses,
    Map<Particle, Double> widths,
    double cabibboSin,
    Map<Particle, Double> yukawaMasses)
    implements Parameters {

  public static final int COLOURS = 3;

  public StandardModel {
    masses = Map.copyOf(masses);
    widths = Map.copyOf(widths);
    yukawaMasses = Map.copyOf(yukawaMasses);
  }

  /** The model in which W, Z and Higgs have their tree-level widths, and the top has none. */
  static StandardModel withTreeLevelWidths(
      Electroweak electroweak, Map<Particle, Double> masses, double cabibboSin) {
    var stable = new StandardModel(electroweak, masses, Map.of(), cabibboSin, Map.of());
    var widths = new Widths(stable);
    return stable.withWidths(
        Map.of(W_PLUS, widths.total(W_PLUS), Z, widths.total(Z), HIGGS, widths.total(HIGGS)));
  }

  /**
   * This model with the Higgs boson's corrected width, and with Yukawa couplings to match. The top
   * keeps its coupling, which cancels the growth of amplitudes with longitudinal W and Z bosons.
   */
  StandardModel withCorrectedHiggsDecays() {
    var higgs = new HiggsWidths(this);
    Map<Particle, Double> couplings =
        Stream.of(Particle.MUON, Particle.TAU, Particle.CHARM, Particle.BOTTOM)
            .collect(Collectors.toMap(fermion -> fermion, higgs::yukawaMass));
    return new StandardModel(electroweak, masses, widths, cabibboSin, couplings)
        .withWidths(Map.of(HIGGS, higgs.total()));
  }

  /**
   * The mass in a fermion's coupling to an internal Higgs boson. The massless quarks of beams and
   * jets have none.
   */
  public double yukawaMass(Particle fermion) {
    double mass = mass(fermion);
    return fermion.isQuark() && mass == 0
        ? 0
        : yukawaMasses.getOrDefault(withoutBar(fermion), mass);
  }

  @Override
  public boolean hasCorrectedHiggsDecays() {
    return !yukawaMasses.isEmpty();
  }

  /** This model with some widths replaced. */
  public StandardModel withWidths(Map<Particle, Double> changes) {
    var changed = new HashMap<>(widths);
    changed.putAll(changes);
    return new StandardModel(electroweak, masses, changed, cabibboSin, yukawaMasses);
  }

  /** This model with one quark's mass replaced. The widths stay as they are. */
  public StandardModel withMass(Particle quark, double mass) {
    var changed = new HashMap<>(masses);
    changed.put(quark, mass);
    return new StandardModel(electroweak, changed, widths, cabibboSin, yukawaMasses);
  }

  public StandardModel withoutWidths() {
    return new StandardModel(electroweak, masses, Map.of(), cabibboSin, yukawaMasses);
  }

  @Override
  public double mass(Particle particle) {
    return switch (particle) {
      case W_PLUS, W_MINUS -> electroweak.wMass();
      case Z -> electroweak.zMass();
      default -> masses.getOrDefault(withoutBar(particle), 0.0);
    };
  }

  @Override
  public double width(Particle particle) {
    return widths.getOrDefault(withoutBar(particle), 0.0);
  }

  @Override
  public double sinSquaredWeakAngle() {
    return electroweak.sinSquared();
  }

  @Override
  public double alphaEm() {
    return electroweak.alphaEm();
  }

  private static Particle withoutBar(Particle particle) {
    return particle.pdg() < 0 ? particle.anti() : particle;
  }
}
