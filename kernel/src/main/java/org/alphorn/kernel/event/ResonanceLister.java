package org.alphorn.kernel.event;

import static org.alphorn.kernel.candidate.Candidates.Column.CHANNEL;

import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.amplitude.Workspace;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.Pole;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * Gives finished events their resonances, whose masses a shower will keep. An off-shell boson that
 * every diagram has is listed at any mass. Any other line is listed if it is near its mass shell
 * and the amplitude picks it.
 */
public final class ResonanceLister {
  /**
   * The choice for each channel. It has no poles where the declared particles are all there is to
   * list.
   */
  private final List<ResonanceChoice> choices;

  private final boolean matched;

  /**
   * Finds the poles of each channel.
   *
   * @param model with the widths of the internal lines
   * @param matched whether the shower matches the jets. It would not match the jets from a
   *     resonance, so no resonance that decays to jets is listed
   */
  public ResonanceLister(
      List<IntegrationChannel> channels, Amplitudes amplitudes, Parameters model, boolean matched) {
    this.matched = matched;
    choices = new ArrayList<>();
    for (IntegrationChannel each : channels) {
      Integrand integrand = each.integrand();
      ResonanceChoice last = choices.isEmpty() ? null : choices.get(choices.size() - 1);
      choices.add(
          last != null && last.integrand().equals(integrand)
              ? last
              : new ResonanceChoice(integrand, poles(integrand, model), amplitudes, model));
    }
  }

  /** Whether matching keeps some resonance out of the events. */
  public boolean omitsAny() {
    return choices.stream()
        .anyMatch(choice -> choice.poles().stream().anyMatch(pole -> omits(choice, pole)));
  }

  /** The events of some candidates, row by row, with their resonances. */
  public List<Event> list(List<Event> events, Candidates candidates, Lanes lanes) {
    var workspace = new Workspace(lanes);
    List<Event> listed = new ArrayList<>(events.size());
    for (int row = 0; row < events.size(); row++) {
      listed.add(list(events.get(row), candidates, row, workspace));
    }
    return listed;
  }

  private Event list(Event event, Candidates candidates, int row, Workspace workspace) {
    ResonanceChoice choice = choices.get(candidates.index(row, CHANNEL));
    if (choice.poles().isEmpty()) {
      return event;
    }
    Integrand integrand = choice.integrand();
    List<Pole> resonances = new ArrayList<>(choice.choose(candidates, row, workspace));
    resonances.removeIf(pole -> omits(choice, pole));
    List<ResonanceTree.Particles> produced = new ArrayList<>();
    int entry = 1;
    for (int index : EventRecord.order(integrand)) {
      do {
        entry++;
      } while (!event.entries().get(entry).isProduced());
      int outgoing = withPartner(index, integrand);
      // A declared boson that was chosen has its entry already.
      boolean listed =
          choice.poles().stream().noneMatch(pole -> pole.outgoing() == outgoing)
              || resonances.removeIf(pole -> pole.outgoing() == outgoing);
      produced.add(new ResonanceTree.Particles(entry, outgoing, listed));
    }
    return event.withResonances(ResonanceTree.of(event.entries(), produced, resonances));
  }

  private boolean omits(ResonanceChoice choice, Pole pole) {
    List<ColourOrdering.OutgoingLeg> outgoing = choice.integrand().ordering().layout().outgoing();
    return matched && pole.particles().anyMatch(index -> outgoing.get(index).role() == Role.JET);
  }

  private static List<Pole> poles(Integrand integrand, Parameters model) {
    List<Pole> poles = new ArrayList<>(Pole.of(integrand.ordering(), model));
    poles.removeIf(pole -> model.width(pole.kind()) == 0);
    for (Integrand.Pair pair : integrand.pairs()) {
      if (isInEveryDiagram(pair, integrand)) {
        poles.removeIf(pole -> pole.outgoing() == withPartner(pair.fermion(), integrand));
      }
    }
    return List.copyOf(poles);
  }

  /**
   * Whether a pair meets at one vertex in every diagram, which is so if no line runs between its
   * two fermions.
   */
  private static boolean isInEveryDiagram(Integrand.Pair pair, Integrand integrand) {
    int legs = 1 << integrand.legOf(pair.fermion()) | 1 << integrand.legOf(pair.antifermion());
    return integrand.ordering().amplitude().lines().stream()
        .noneMatch(line -> Integer.bitCount(line.legs() & legs) == 1);
  }

  /** The bit of an outgoing particle, and that of its partner in an off-shell boson. */
  private static int withPartner(int index, Integrand integrand) {
    return integrand.pairs().stream()
        .filter(pair -> pair.fermion() == index)
        .mapToInt(pair -> 1 << pair.antifermion())
        .reduce(1 << index, (a, b) -> a | b);
  }
}
