package org.alphorn.api.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The particles of the Standard Model. */
public enum Particle {
  DOWN(1, "d", -1),
  UP(2, "u", 2),
  STRANGE(3, "s", -1),
  CHARM(4, "c", 2),
  BOTTOM(5, "b", -1),
  TOP(6, "t", 2),
  ANTI_DOWN(-1, "d~", 1),
  ANTI_UP(-2, "u~", -2),
  ANTI_STRANGE(-3, "s~", 1),
  ANTI_CHARM(-4, "c~", -2),
  ANTI_BOTTOM(-5, "b~", 1),
  ANTI_TOP(-6, "t~", -2),
  GLUON(21, "g", 0),
  PHOTON(22, "a", 0),
  Z(23, "Z", 0),
  W_PLUS(24, "W+", 3),
  W_MINUS(-24, "W-", -3),
  HIGGS(25, "H", 0),
  ELECTRON(11, "e-", -3),
  NU_E(12, "ve", 0),
  MUON(13, "mu-", -3),
  NU_MU(14, "vm", 0),
  TAU(15, "ta-", -3),
  NU_TAU(16, "vt", 0),
  POSITRON(-11, "e+", 3),
  ANTI_NU_E(-12, "ve~", 0),
  ANTI_MUON(-13, "mu+", 3),
  ANTI_NU_MU(-14, "vm~", 0),
  ANTI_TAU(-15, "ta+", 3),
  ANTI_NU_TAU(-16, "vt~", 0);

  private static final Map<Integer, Particle> BY_PDG =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Particle::pdg, each -> each));

  private final int pdg;
  private final String symbol;
  private final int chargeInThirds;

  Particle(int pdg, String symbol, int chargeInThirds) {
    this.pdg = pdg;
    this.symbol = symbol;
    this.chargeInThirds = chargeInThirds;
  }

  public static Optional<Particle> withPdg(int pdg) {
    return Optional.ofNullable(BY_PDG.get(pdg));
  }

  /** The Particle Data Group's code. */
  public int pdg() {
    return pdg;
  }

  /** A short name in ASCII, such as {@code d~} or {@code W+}. */
  public String symbol() {
    return symbol;
  }

  /** Electric charge in units of a third of the positron's. */
  public int chargeInThirds() {
    return chargeInThirds;
  }

  /** Returns the antiparticle, which for g, γ, Z and H is the particle itself. */
  public Particle anti() {
    return withPdg(-pdg).orElse(this);
  }

  /** True for quarks and antiquarks. */
  public boolean isQuark() {
    return Math.abs(pdg) <= 6;
  }

  /** True for quarks, leptons and their antiparticles. */
  public boolean isFermion() {
    return Math.abs(pdg) <= 16;
  }

  public boolean isNeutrino() {
    return isFermion() && chargeInThirds == 0;
  }

  /** True for quarks and gluons, but not antiquarks. */
  public boolean hasColour() {
    return this == GLUON || (isQuark() && pdg > 0);
  }

  /** True for antiquarks and gluons. */
  public boolean hasAnticolour() {
    return this == GLUON || (isQuark() && pdg < 0);
  }

  public boolean isColoured() {
    return this == GLUON || isQuark();
  }
}
