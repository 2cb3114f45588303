package org.alphorn.plugins.custom;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** The card's {@code outgoing}, sorted by the way in which each particle is treated. */
record NamedParticles(List<Particle> particles, int eitherW) {
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "gamma", "a", "photon", "a", "higgs", "h", "gluon", "g", "tau-", "ta-", "tau+", "ta+",
          "z0", "z");

  static final Setting<List<String>> OUTGOING =
      Setting.of(
              "outgoing",
              "The final state, besides its jets",
              ValueType.text()
                  .list()
                  .where(
                      "a list of particles such as [t, t~, Z], from W, "
                          + Stream.of(Particle.values())
                              .map(Particle::symbol)
                              .collect(Collectors.joining(", ")),
                      names ->
                          names.stream()
                              .allMatch(name -> isEitherW(name) || particle(name).isPresent())))
          .byDefault(List.of("t", "t~", "Z"));

  static NamedParticles read(RunCard card) {
    List<String> names = card.get(OUTGOING);
    return new NamedParticles(
        names.stream().flatMap(name -> particle(name).stream()).toList(),
        (int) names.stream().filter(NamedParticles::isEitherW).count());
  }

  int size() {
    return particles.size() + eitherW;
  }

  int count(Particle particle) {
    return Collections.frequency(particles, particle);
  }

  /** Whether there is such a particle or its antiparticle. */
  boolean has(Particle particle) {
    return particles.contains(particle) || particles.contains(particle.anti());
  }

  /** Gluons and d, u and s quarks, which are jets of a given flavour. */
  List<Particle> lightPartons() {
    return those(each -> each == Particle.GLUON || Math.abs(each.pdg()) <= 3);
  }

  List<Particle> leptons() {
    return those(each -> each.isFermion() && !each.isQuark());
  }

  /** Photons and massive c and b quarks. */
  List<Particle> stable() {
    return those(
        each -> each == Particle.PHOTON || Math.abs(each.pdg()) == 4 || Math.abs(each.pdg()) == 5);
  }

  /** The W, Z and Higgs bosons, by name. */
  List<String> bosons() {
    return Stream.concat(
            those(each -> Math.abs(each.pdg()) >= Particle.Z.pdg()).stream().map(Particle::symbol),
            Collections.nCopies(eitherW, "W").stream())
        .toList();
  }

  /** The jets of the lowest order: the named ones, or those without which nothing is made. */
  int coreJets() {
    int partons = lightPartons().size();
    int charge = particles.stream().mapToInt(Particle::chargeInThirds).sum();
    boolean fusion = size() - partons == count(Particle.HIGGS) || Math.abs(charge) >= 6;
    boolean lone = size() - partons == 1 && bosons().isEmpty();
    return Math.max(partons, fusion ? 2 : lone ? 1 : 0);
  }

  /** Whether QCD makes a pair of jets or quarks beside colourless particles, as bosons also can. */
  boolean leavesOutQuarksFromBosons(int jets) {
    boolean gaugeBosons =
        eitherW > 0 || !those(each -> !each.isColoured() && each != Particle.HIGGS).isEmpty();
    return gaugeBosons
        && jets + those(each -> Math.abs(each.pdg()) == 4 || Math.abs(each.pdg()) == 5).size() >= 2;
  }

  double masses(Parameters model) {
    return particles.stream().mapToDouble(model::mass).sum()
        + eitherW * model.mass(Particle.W_PLUS);
  }

  private List<Particle> those(Predicate<Particle> condition) {
    return particles.stream().filter(condition).toList();
  }

  private static boolean isEitherW(String name) {
    return name.equalsIgnoreCase("W");
  }

  private static Optional<Particle> particle(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("bar$", "~");
    return Stream.of(Particle.values())
        .filter(each -> each.symbol().equalsIgnoreCase(OTHER_NAMES.getOrDefault(plain, plain)))
        .findFirst();
  }
}
