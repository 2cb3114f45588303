package org.alphorn.kernel.expression;

import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;

/**
 * Some jets of which only the pT of the last and softest is known. All else is NaN, so an
 * expression has a value only if that holds for every such event.
 */
record SoftestJet(int particles, double softestPt) implements EventView {
  @Override
  public Role role(int particle) {
    return Role.JET;
  }

  @Override
  public int pdg(int particle) {
    return 0;
  }

  @Override
  public double pt(int particle) {
    return particle == particles - 1 ? softestPt : Double.NaN;
  }

  /** Nothing depends on the azimuth of one jet alone. */
  @Override
  public double phi(int particle) {
    return particle == particles - 1 ? 0 : Double.NaN;
  }

  @Override
  public double px(int particle) {
    return pt(particle);
  }

  @Override
  public double py(int particle) {
    return phi(particle);
  }

  @Override
  public double pz(int particle) {
    return Double.NaN;
  }

  @Override
  public double energy(int particle) {
    return Double.NaN;
  }

  @Override
  public double eta(int particle) {
    return Double.NaN;
  }
}
