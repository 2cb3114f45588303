package org.alphorn.kernel.subprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.amplitude.Leg;
import org.alphorn.kernel.decay.DecayModes;
import org.alphorn.kernel.math.Combinatorics;

/**
 * One alternative of a process, without its jets.
 *
 * @param name the declared particles, for summaries
 * @param particles the legs of the matrix element, an off-shell boson as its pair
 * @param cutsSeeDecays whether a cut looks at the off-shell bosons' products; if so, all decay
 *     channels of one {@link Decay} look alike to the cuts
 * @param symmetryFactor for its identical particles
 * @param jetsReplaced how many of the particles stand in for jets
 */
public record FinalState(
    String name,
    List<Particle> particles,
    List<Decay> decays,
    List<OnShellDecay> onShellDecays,
    boolean cutsSeeDecays,
    double symmetryFactor,
    int jetsReplaced) {

  /**
   * A particle that decays on its mass shell.
   *
   * @param parent its index among the particles
   */
  public record OnShellDecay(int parent, List<DecayChannel> channels) {}

  /**
   * An off-shell boson.
   *
   * @param fermion the index of its fermion among the particles; the antifermion is next
   * @param channels its decay channels, with ratios relative to that pair
   */
  public record Decay(Particle boson, int fermion, List<DecayChannel> channels) {
    public double rate() {
      return channels.stream().mapToDouble(DecayChannel::branchingRatio).sum();
    }
  }

  /** The declared alternatives, each split as far as the cuts can tell its decays apart. */
  public static List<FinalState> of(ProcessDefinition process, List<Cut> cuts, DecayModes modes) {
    boolean seen = cuts.stream().anyMatch(FinalState::seesDecayProducts);
    modes.requireDisjoint(process.finalStates());
    List<FinalState> states = new ArrayList<>();
    for (List<Outgoing> declared : process.finalStates()) {
      List<Particle> particles = new ArrayList<>();
      List<Object> identities = new ArrayList<>();
      List<List<Decay>> choices = new ArrayList<>();
      List<OnShellDecay> onShell = new ArrayList<>();
      for (Outgoing outgoing : declared) {
        if (outgoing instanceof Outgoing.OffShell boson) {
          choices.add(
              split(boson.particle(), particles.size(), modes.relativeChannels(boson), seen));
          particles.addAll(boson.pair());
          identities.addAll(boson.pair());
        } else {
          if (outgoing instanceof Outgoing.Decaying parent) {
            onShell.add(
                new OnShellDecay(
                    particles.size(), modes.channels(parent.particle(), parent.mode())));
          }
          particles.add(outgoing.particle());
          identities.add(
              outgoing instanceof Outgoing.ForJet
                  ? new Outgoing.Stable(outgoing.particle())
                  : outgoing);
        }
      }
      String name =
          declared.stream().map(each -> each.particle().symbol()).collect(Collectors.joining(" "));
      for (List<Decay> decays : Combinatorics.product(choices)) {
        states.add(
            new FinalState(
                name,
                List.copyOf(particles),
                decays,
                List.copyOf(onShell),
                seen && !decays.isEmpty(),
                Spins.symmetryFactor(identities),
                (int) declared.stream().filter(Outgoing.ForJet.class::isInstance).count()));
      }
    }
    return states;
  }

  private static boolean seesDecayProducts(Cut cut) {
    return !Collections.disjoint(cut.roles(), Set.of(Role.LEPTON, Role.NEUTRINO, Role.DECAY_QUARK));
  }

  /** Whether a cut has to wait for the on-shell decays, which only candidates get. */
  public boolean defers(Cut cut) {
    return !onShellDecays.isEmpty()
        && (seesDecayProducts(cut) || seesDecayPhotons(cut))
        && (decays.isEmpty() || !(cut instanceof Cuts.MassWindow));
  }

  /** The standard cuts are for the matrix element's photons, which they keep from their poles. */
  private boolean seesDecayPhotons(Cut cut) {
    Predicate<Species> photon = species -> species.role() == Role.PHOTON;
    return cut.roles().contains(Role.PHOTON)
        && !(cut instanceof Cuts.MinPt
            || cut instanceof Cuts.MaxEta
            || cut instanceof Cuts.MinDeltaR)
        && maxMultiplicity(photon, 0, true) > maxMultiplicity(photon, 0, false);
  }

  /**
   * The cross section with these decays over that of the matrix element. An analysed particle has
   * one of its spin states at a time, so their number enters too.
   */
  public double decayRate() {
    double rate = decays.stream().mapToDouble(Decay::rate).reduce(1, (a, b) -> a * b);
    for (OnShellDecay decay : onShellDecays) {
      Particle parent = particles.get(decay.parent());
      int spinStates = parent == Particle.HIGGS ? 1 : parent.isFermion() ? 2 : 3;
      rate *=
          spinStates * decay.channels().stream().mapToDouble(DecayChannel::branchingRatio).sum();
    }
    return rate;
  }

  /**
   * The maximum number of particles of some species in an event: with its decay products, or else
   * as in the matrix element.
   */
  public int maxMultiplicity(Predicate<Species> species, int jets, boolean decayed) {
    List<Particle> own = new ArrayList<>(particles);
    int maxMultiplicity = species.test(Species.JET) ? jets - jetsReplaced : 0;
    if (decayed) {
      for (Decay decay : decays) {
        particles.subList(decay.fermion(), decay.fermion() + 2).forEach(own::remove);
      }
      maxMultiplicity +=
          Stream.concat(
                  decays.stream().map(Decay::channels),
                  onShellDecays.stream().map(OnShellDecay::channels))
              .mapToInt(
                  channels ->
                      channels.stream()
                          .mapToInt(channel -> count(channel.products(), species))
                          .max()
                          .orElse(0))
              .sum();
    }
    return maxMultiplicity + (int) own.stream().map(Species::declared).filter(species).count();
  }

  /** Whether some choice of its decays leaves an event without any of these species. */
  public boolean mayLack(Predicate<Species> species) {
    List<Particle> own = new ArrayList<>(particles);
    decays.forEach(
        decay -> particles.subList(decay.fermion(), decay.fermion() + 2).forEach(own::remove));
    return own.stream().map(Species::declared).noneMatch(species)
        && Stream.concat(
                decays.stream().map(Decay::channels),
                onShellDecays.stream().map(OnShellDecay::channels))
            .allMatch(
                channels ->
                    channels.stream().anyMatch(channel -> count(channel.products(), species) == 0));
  }

  private static int count(List<DecayChannel.Product> products, Predicate<Species> species) {
    return products.stream()
        .mapToInt(
            product ->
                product.products().isEmpty()
                    ? (species.test(Species.ofDecayProduct(product.particle())) ? 1 : 0)
                    : count(product.products(), species))
        .sum();
  }

  public List<Particle> jetsOf(Subprocess subprocess) {
    return subprocess.outgoing().subList(particles.size(), subprocess.outgoing().size());
  }

  /** The legs of a subprocess, with those marked whose spin a decay analyses. */
  public List<Leg> analysed(List<Leg> legs) {
    List<Leg> marked = new ArrayList<>(legs);
    for (OnShellDecay decay : onShellDecays) {
      Particle parent = particles.get(decay.parent());
      marked.set(
          2 + decay.parent(), new Leg(parent, parent == Particle.HIGGS ? Leg.FREE : Leg.ANALYSED));
    }
    return marked;
  }

  /** The role of a particle that the process names itself. */
  public static Role roleOf(Particle particle) {
    return switch (Math.abs(particle.pdg())) {
      case 4 -> Role.CHARM;
      case 5 -> Role.BOTTOM;
      case 6 -> Role.TOP;
      case 11, 13, 15 -> Role.LEPTON;
      case 12, 14, 16 -> Role.NEUTRINO;
      case 22 -> Role.PHOTON;
      case 23, 24, 25 -> Role.BOSON;
      default -> Role.JET;
    };
  }

  public static Role roleOfDecayProduct(Particle particle) {
    return particle.isColoured() ? Role.DECAY_QUARK : roleOf(particle);
  }

  private static List<Decay> split(
      Particle boson, int fermion, List<DecayChannel> channels, boolean seen) {
    return channels.stream()
        .collect(
            Collectors.groupingBy(
                channel -> seen ? appearance(channel) : List.of(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(alike -> new Decay(boson, fermion, alike))
        .toList();
  }

  private static List<?> appearance(DecayChannel channel) {
    return channel.products().stream()
        .map(product -> List.of(Species.ofDecayProduct(product.particle()), product.mass()))
        .toList();
  }
}
