package org.alphorn.kernel.expression;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.event.Role;

/** The particles that an expression can name. */
enum ParticleSelector {
  JET("jet", Role.JET, 0),
  CHARM("charm", Role.CHARM, 0),
  BOTTOM("bottom", Role.BOTTOM, 0),
  TOP("top", Role.TOP, 0),
  LEPTON("lepton", Role.LEPTON, 0),
  ELECTRON("electron", Role.LEPTON, 11),
  MUON("muon", Role.LEPTON, 13),
  TAU("tau", Role.LEPTON, 15),
  NEUTRINO("neutrino", Role.NEUTRINO, 0),
  PHOTON("photon", Role.PHOTON, 0),
  BOSON("boson", Role.BOSON, 0),
  W("w", Role.BOSON, 24),
  Z("z", Role.BOSON, 23),
  HIGGS("higgs", Role.BOSON, 25),
  DECAY_QUARK("decayQuark", Role.DECAY_QUARK, 0);

  final String word;
  final Role role;

  /** The PDG code without its sign; 0 for any particle of the role. */
  private final int pdg;

  ParticleSelector(String word, Role role, int pdg) {
    this.word = word;
    this.role = role;
    this.pdg = pdg;
  }

  static Optional<ParticleSelector> called(String word) {
    return Stream.of(values()).filter(kind -> kind.word.equalsIgnoreCase(word)).findFirst();
  }

  static String words() {
    return Stream.of(values()).map(kind -> kind.word).collect(Collectors.joining(", "));
  }

  boolean includes(Role itsRole, int itsPdg) {
    return itsRole == role && (pdg == 0 || pdg == Math.abs(itsPdg));
  }
}
