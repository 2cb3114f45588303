package org.alphorn.kernel.setup;

import static org.alphorn.kernel.setup.Subprocesses.LIGHT_FLAVOURS;
import static org.alphorn.kernel.setup.Subprocesses.LIGHT_PAIRS;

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
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Channels;
import org.alphorn.kernel.pdf.PdfGrid;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.process.Flavours;

/** Warns of the subprocesses that a limit on quark lines or flavours, or the PDF, leaves out. */
record MissingPartons(
    RunCard card, ProcessDefinition process, List<FinalState> states, Derivation derived) {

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
        && !Subprocesses.hasMassiveBottomOrCharm(process)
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
        derived.channels().stream()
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
            .filter(each -> each.isQuark() && derived.model().mass(each) == 0)
            .count();
    if (2 + named + process.jets() < 2L * (pairs + 1)) {
      return false;
    }
    Set<Subprocess> included =
        new HashSet<>(Flavours.subprocesses(process, state, pairs, derived.model()));
    var filter = new ClassFilter(card);
    var channels = new Channels(derived.amplitudes(), derived.model(), false);
    return Flavours.subprocesses(process, state, pairs + 1, derived.model()).stream()
        .anyMatch(
            each ->
                !included.contains(each) && filter.keeps(state, each) && channels.hasDiagram(each));
  }

  /**
   * Another flavour can take the place of a strange quark that stays strange. That adds little to
   * heavy quarks without jets, which come from gluons and valence quarks.
   */
  private boolean anotherFlavourCounts() {
    boolean heavyQuarks =
        states.stream().anyMatch(state -> state.particles().stream().anyMatch(Particle::isQuark));
    return (process.jets() > 0 || !heavyQuarks)
        && derived.channels().stream()
            .flatMap(channel -> channel.members().stream())
            .anyMatch(
                member ->
                    member.particles().contains(Particle.STRANGE)
                        && member.particles().contains(Particle.ANTI_STRANGE));
  }

  private static Stream<Particle> incoming(Channel channel) {
    return channel.members().stream()
        .flatMap(
            member ->
                Stream.of(channel.layout().first(), channel.layout().second())
                    .map(member.particles()::get));
  }
}
