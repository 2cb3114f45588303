package org.alphorn.api.testing;

import static org.alphorn.api.output.Event.NO_HELICITY;
import static org.alphorn.api.output.Event.NO_PARENT;
import static org.alphorn.api.output.Event.Status.INCOMING;
import static org.alphorn.api.output.Event.Status.OUTGOING;
import static org.alphorn.api.output.Event.Status.RESONANCE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Event.Entry;
import org.alphorn.api.output.Matching;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.VariationGroup;

/** A run of u ū → t t̄ with t → b W⁺ and W⁺ → e⁺ ν, which has every kind of entry. */
public final class TopPairSample {
  public static final List<Entry> ENTRIES =
      List.of(
          entry(Particle.UP, INCOMING, NO_PARENT, 1, 0, 1, 0, 0, 400, 400),
          entry(Particle.ANTI_UP, INCOMING, NO_PARENT, 0, 2, -1, 0, 0, -300, 300),
          entry(Particle.TOP, RESONANCE, NO_PARENT, 1, 0, NO_HELICITY, 70, 120, 220, 310),
          entry(Particle.ANTI_TOP, OUTGOING, NO_PARENT, 0, 2, 1, -70, -120, -120, 390),
          entry(Particle.BOTTOM, OUTGOING, 2, 1, 0, -1, 80, 0, 60, 100),
          entry(Particle.W_PLUS, RESONANCE, 2, 0, 0, NO_HELICITY, -10, 120, 160, 210),
          entry(Particle.POSITRON, OUTGOING, 5, 0, 0, 1, -10, 0, 0, 10),
          entry(Particle.NU_E, OUTGOING, 5, 0, 0, -1, 0, 120, 160, 200));

  public static final Event EVENT = new Event(1, 172.5, 0.1171875, ENTRIES);

  private record Model(double alphaEm, double sinSquaredWeakAngle, double cabibboSin)
      implements Parameters {
    @Override
    public double mass(Particle particle) {
      return particle == Particle.TOP ? 172.5 : particle.isFermion() ? 0 : 100;
    }

    @Override
    public double width(Particle particle) {
      return 0;
    }
  }

  private TopPairSample() {}

  public static RunInfo run(long events, Map<String, String> card) {
    return run(events, card, Optional.empty(), List.of());
  }

  public static RunInfo run(
      long events,
      Map<String, String> card,
      Optional<Matching> matching,
      List<VariationGroup> variations) {
    return new RunInfo(
        new RunSetup(
            "2Q",
            new RunSetup.Beam(2212, 7000),
            new RunSetup.Beam(-2212, 4000),
            "cteq5l",
            19070,
            new Model(0.0075, 0.22, 0),
            matching,
            variations,
            card.containsKey("bias"),
            card,
            Map.of("pythia", "1.0.0", "alphorn", "0.1.0")),
        1234.5,
        6.25,
        events);
  }

  /** Momenta are given in units of π/3 GeV, so that they fill all digits. */
  private static Entry entry(
      Particle particle,
      Event.Status status,
      int parent,
      int colour,
      int anticolour,
      int helicity,
      int px,
      int py,
      int pz,
      int energy) {
    double unit = Math.PI / 3;
    double mass = Math.sqrt(energy * energy - px * px - py * py - pz * pz);
    return new Entry(
        particle,
        status,
        role(particle, status),
        parent,
        colour,
        anticolour,
        px * unit,
        py * unit,
        pz * unit,
        energy * unit,
        mass * unit,
        helicity);
  }

  private static Role role(Particle particle, Event.Status status) {
    return switch (Math.abs(particle.pdg())) {
      case 6 -> Role.TOP;
      case 24 -> Role.BOSON;
      case 11 -> Role.LEPTON;
      case 12 -> Role.NEUTRINO;
      default -> status == INCOMING ? Role.JET : Role.DECAY_QUARK;
    };
  }
}
