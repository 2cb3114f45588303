package org.alphorn.kernel.subprocess;

import static org.alphorn.api.model.Particle.ANTI_CHARM;
import static org.alphorn.api.model.Particle.ANTI_DOWN;
import static org.alphorn.api.model.Particle.ANTI_STRANGE;
import static org.alphorn.api.model.Particle.ANTI_UP;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.DOWN;
import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.STRANGE;
import static org.alphorn.api.model.Particle.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.math.Combinatorics;

/**
 * Lists the subprocesses of a final state by the flavours that partons and jets can take, and
 * resolves their Cabibbo mixing.
 */
public final class SubprocessEnumerator {
  /** All-outgoing flavours whose amplitude without mixing counts with this weight. */
  public record CabibboTerm(List<Particle> particles, double weight) {}

  /** The possible partons. A run uses those that are massless in its model. */
  private static final List<Particle> PARTONS =
      List.of(
          DOWN,
          UP,
          STRANGE,
          CHARM,
          Particle.BOTTOM,
          ANTI_DOWN,
          ANTI_UP,
          ANTI_STRANGE,
          ANTI_CHARM,
          Particle.ANTI_BOTTOM,
          GLUON);

  private SubprocessEnumerator() {}

  /** The subprocesses that conserve charge and baryon number. Some may still have no diagram. */
  public static List<Subprocess> subprocesses(
      ProcessDefinition process, FinalState finalState, int maxLightPairs, Parameters model) {
    List<Subprocess> subprocesses = new ArrayList<>();
    List<Particle> partons = PARTONS.stream().filter(each -> model.mass(each) == 0).toList();
    var collisions = Combinatorics.product(List.of(partons, partons));
    for (List<Particle> jets :
        Combinatorics.multisets(partons, process.jets() - finalState.jetsReplaced())) {
      var outgoing = Stream.concat(finalState.particles().stream(), jets.stream()).toList();
      Charges produced = Charges.of(outgoing, partons);
      for (List<Particle> incoming : collisions) {
        Charges colliding = Charges.of(incoming, partons);
        if (colliding.electric() == produced.electric()
            && colliding.quarks() == produced.quarks()
            && colliding.lightQuarks() + produced.lightQuarks() + finalState.jetsReplaced()
                <= 2 * maxLightPairs) {
          subprocesses.add(new Subprocess(incoming, outgoing));
        }
      }
    }
    return subprocesses.stream().filter(process::includes).toList();
  }

  /** The incoming particles as outgoing antiparticles, then the outgoing ones. */
  public static List<Particle> crossed(Subprocess subprocess) {
    return Stream.concat(
            subprocess.incoming().stream().map(Particle::anti), subprocess.outgoing().stream())
        .toList();
  }

  /**
   * Mixing as in the paper. If the light quarks give off an odd number of W bosons, one element of
   * the Cabibbo matrix factors out, so the result is cos²θ of the flavours as they are plus sin²θ
   * with d and s exchanged. For an even number, mixing is neglected.
   */
  public static List<CabibboTerm> unmixed(List<Particle> crossed, Parameters model) {
    long upType =
        crossed.stream().filter(each -> PARTONS.contains(each) && each.pdg() % 2 == 0).count();
    double mixed = upType % 2 == 1 ? model.cabibboSin() * model.cabibboSin() : 0;
    return Stream.of(
            new CabibboTerm(crossed, 1 - mixed),
            new CabibboTerm(
                crossed.stream().map(SubprocessEnumerator::otherDownType).toList(), mixed))
        .filter(term -> term.weight() > 0 && keepsGenerations(term.particles()))
        .toList();
  }

  private static Particle otherDownType(Particle particle) {
    return switch (particle) {
      case DOWN -> STRANGE;
      case STRANGE -> DOWN;
      case ANTI_DOWN -> ANTI_STRANGE;
      case ANTI_STRANGE -> ANTI_DOWN;
      default -> particle;
    };
  }

  private static boolean keepsGenerations(List<Particle> crossed) {
    int[] numbers = new int[Particle.NU_TAU.pdg() / 2];
    for (Particle particle : crossed) {
      if (particle.isFermion()) {
        numbers[(Math.abs(particle.pdg()) - 1) / 2] += Integer.signum(particle.pdg());
      }
    }
    return Arrays.stream(numbers).allMatch(number -> number == 0);
  }

  private record Charges(int electric, int quarks, int lightQuarks) {
    static Charges of(List<Particle> particles, List<Particle> partons) {
      int electric = 0;
      int quarks = 0;
      int lightQuarks = 0;
      for (Particle particle : particles) {
        electric += particle.chargeInThirds();
        quarks += particle.isQuark() ? Integer.signum(particle.pdg()) : 0;
        lightQuarks += particle.isQuark() && partons.contains(particle) ? 1 : 0;
      }
      return new Charges(electric, quarks, lightQuarks);
    }
  }
}
