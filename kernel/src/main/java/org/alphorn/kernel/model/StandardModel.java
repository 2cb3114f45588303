package org.alphorn.kernel.model;

import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.HashMap;
import java.util.Map;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/**
 * The parameters of a run.
 *
 * @param masses of the Higgs boson and of the massive quarks
 * @param widths by particle, not antiparticle; one that is absent is zero
 */
public record StandardModel(
    Electroweak electroweak,
    Map<Particle, Double> masses,
    Map<Particle, Double> widths,
    double cabibboSin)
    implements Parameters {

  public static final int COLOURS = 3;

  public StandardModel {
    masses = Map.copyOf(masses);
    widths = Map.copyOf(widths);
  }

  /** The model in which W, Z and Higgs have their tree-level widths, and the top has none. */
  static StandardModel withTreeLevelWidths(
      Electroweak electroweak, Map<Particle, Double> masses, double cabibboSin) {
    var stable = new StandardModel(electroweak, masses, Map.of(), cabibboSin);
    var widths = new Widths(stable);
    return stable.withWidths(
        Map.of(W_PLUS, widths.total(W_PLUS), Z, widths.total(Z), HIGGS, widths.total(HIGGS)));
  }

  /** This model with some widths replaced. */
  public StandardModel withWidths(Map<Particle, Double> changes) {
    var changed = new HashMap<>(widths);
    changed.putAll(changes);
    return new StandardModel(electroweak, masses, changed, cabibboSin);
  }

  /** This model with one quark's mass replaced. The widths stay as they are. */
  public StandardModel withMass(Particle quark, double mass) {
    var changed = new HashMap<>(masses);
    changed.put(quark, mass);
    return new StandardModel(electroweak, changed, widths, cabibboSin);
  }

  public StandardModel withoutWidths() {
    return new StandardModel(electroweak, masses, Map.of(), cabibboSin);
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
