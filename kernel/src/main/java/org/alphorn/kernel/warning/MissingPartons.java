package org.alphorn.kernel.warning;

import static org.alphorn.kernel.config.SubprocessSettings.LIGHT_FLAVOURS;
import static org.alphorn.kernel.config.SubprocessSettings.LIGHT_PAIRS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Subprocess;
import org.alphorn.kernel.config.ClassFilter;
import org.alphorn.kernel.pdf.PdfGrid;
import org.alphorn.kernel.physics.OrderingSet;
import org.alphorn.kernel.physics.SubprocessChoice;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.OrderingCollector;
import org.alphorn.kernel.subprocess.SubprocessEnumerator;

/** Warns of the subprocesses that a limit on quark lines or flavours, or the PDF, leaves out. */
record MissingPartons(
    RunCard card, ProcessDefinition process, List<FinalState> states, OrderingSet orderings) {

  List<String> warnings(PdfGrid densities) {
    List<String> warnings = new ArrayList<>();
    int pairs = card.get(LIGHT_PAIRS);
    if (states.stream().anyMatch(this::needsMorePairs)) {
      warnings.add(
          "maxLightQuarkPairs is %d, which leaves out the subprocesses with %d or more light quark lines. Their share grows with the number and the pT of the jets. Raise it to include them."
              .formatted(pairs, pairs + 1));
    }
    if (card.given(LIGHT_FLAVOURS).isEmpty()
        && densities.holds(Particle.BOTTOM.pdg())
        && !SubprocessChoice.hasMassiveBottomOrCharm(process)
        && anotherFlavourCounts()) {
      warnings.add(
          "By default the beams and jets have no b quarks, which can add a few percent. Give lightFlavours: 5 to include them, or lightFlavours: 4 to confirm the choice.");
    }
    if (process.hasMassiveCharm()
        && densities.holds(Particle.CHARM.pdg())
        && anotherFlavourCounts()) {
      warnings.add(
          "Charm is massive in this process, so the beams and jets have only d, u and s quarks, while the pdf gives a few percent of the proton to charm. Take a three-flavour set where that counts.");
    }
    String absent =
        orderings.orderings().stream()
            .flatMap(MissingPartons::incoming)
            .map(parton -> parton.pdg() < 0 ? parton.anti() : parton)
            .distinct()
            .sorted()
            .filter(
                parton -> !densities.holds(parton.pdg()) && !densities.holds(parton.anti().pdg()))
            .map(Particle::symbol)
            .collect(Collectors.joining(" and no "));
    if (!absent.isEmpty()) {
      warnings.add(
          "The pdf has no %s, so the subprocesses that start from such partons are missing, although lightFlavours is %d. Take a set with that many flavours."
              .formatted(absent, card.get(LIGHT_FLAVOURS)));
    }
    return warnings;
  }

  /** Whether one more quark line would add a subprocess that the card keeps. */
  private boolean needsMorePairs(FinalState state) {
    int pairs = card.get(LIGHT_PAIRS);
    long named =
        state.particles().stream()
            .filter(each -> each.isQuark() && orderings.model().mass(each) == 0)
            .count();
    if (2 + named + process.jets() < 2L * (pairs + 1)) {
      return false;
    }
    Set<Subprocess> included =
        new HashSet<>(SubprocessEnumerator.subprocesses(process, state, pairs, orderings.model()));
    var filter = new ClassFilter(card);
    var collector = new OrderingCollector(orderings.amplitudes(), orderings.model(), false);
    return SubprocessEnumerator.subprocesses(process, state, pairs + 1, orderings.model()).stream()
        .anyMatch(
            each ->
                !included.contains(each)
                    && filter.keeps(state, each)
                    && collector.hasDiagram(each));
  }

  /**
   * Whether one more light flavour would matter. It can take the place of a strange quark that
   * stays strange. That adds little to heavy quarks without jets, which come from gluons and
   * valence quarks.
   */
  private boolean anotherFlavourCounts() {
    boolean heavyQuarks =
        states.stream().anyMatch(state -> state.particles().stream().anyMatch(Particle::isQuark));
    return (process.jets() > 0 || !heavyQuarks)
        && orderings.orderings().stream()
            .flatMap(ordering -> ordering.flavours().stream())
            .anyMatch(
                flavours ->
                    flavours.particles().contains(Particle.STRANGE)
                        && flavours.particles().contains(Particle.ANTI_STRANGE));
  }

  private static Stream<Particle> incoming(ColourOrdering ordering) {
    return ordering.flavours().stream()
        .flatMap(
            flavours ->
                Stream.of(ordering.layout().first(), ordering.layout().second())
                    .map(flavours.particles()::get));
  }
}
