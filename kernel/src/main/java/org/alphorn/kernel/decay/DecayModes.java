package org.alphorn.kernel.decay;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.Outgoing.Decaying;
import org.alphorn.api.process.Outgoing.Mode;
import org.alphorn.api.process.Outgoing.OffShell;

/** The modes of all installed decayers, by name. */
public record DecayModes(List<Decayer> decayers, Parameters model) {
  private record Offer(Decayer decayer, List<DecayChannel> channels) {}

  /** The decay channels of a mode that are open at the model's masses. */
  public List<DecayChannel> channels(Particle parent, Mode mode) {
    Map<String, Offer> modes = modes(parent, mode.key());
    Offer offer = modes.get(mode.name().toLowerCase(Locale.ROOT));
    if (offer == null) {
      throw new BadInputException(
          mode.key(),
          "%s is \"%s\", but the decay modes of %s are %s."
              .formatted(
                  mode.key(),
                  mode.name(),
                  parent.symbol(),
                  modes.isEmpty() ? "none" : String.join(", ", modes.keySet())));
    }
    requireShapes(parent, mode, offer);
    List<DecayChannel> open =
        offer.channels().stream().filter(channel -> isOpen(channel, parent)).toList();
    if (open.isEmpty()) {
      throw new BadInputException(
          mode.key(),
          "The mode \"%s\" is closed at these masses. Change it or the masses."
              .formatted(mode.name()));
    }
    return open;
  }

  /**
   * The open decay channels of an off-shell boson, with ratios relative to the matrix element's own
   * pair.
   */
  public List<DecayChannel> relativeChannels(OffShell boson) {
    // From the standard table, so that no other decayer can change what the matrix element means.
    double own =
        new BosonDecayer()
            .modes(boson.particle(), model).values().stream()
                .flatMap(List::stream)
                .filter(channel -> isOwnPair(channel, boson))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No such decay exists: " + boson))
                .branchingRatio();
    return channels(boson.particle(), boson.mode()).stream()
        .map(channel -> new DecayChannel(channel.products(), channel.branchingRatio() / own))
        .toList();
  }

  /**
   * Every way to give the modes to equal particles is added up, so a decay that two modes share
   * would count twice. A particle that is left to the shower has every decay.
   */
  public void requireDisjoint(List<List<Outgoing>> finalStates) {
    List<Decaying> decays =
        finalStates.stream()
            .flatMap(List::stream)
            .filter(Decaying.class::isInstance)
            .map(Decaying.class::cast)
            .distinct()
            .toList();
    for (Decaying a : decays) {
      if (meetsUndecayed(a, finalStates)) {
        throw new BadInputException(
            a.mode().key(),
            "The modes none and %s overlap, since the shower gives an undecayed %s every decay, so some events would count twice. Decay all of them, in modes that are equal or exclude each other, or none."
                .formatted(a.mode().name(), a.particle().symbol()));
      }
      for (Decaying b : decays) {
        if (a.particle() == b.particle()
            && !a.equals(b)
            && !Collections.disjoint(contents(a), contents(b))) {
          throw new BadInputException(
              a.mode().key(),
              "The modes %s and %s overlap, so some events would count twice. Take modes that are equal or exclude each other, such as leptonic and hadronic."
                  .formatted(a.mode().name(), b.mode().name()));
        }
      }
    }
  }

  /**
   * The products of each decay channel, in a form that can be compared. Two decayers may list one
   * decay with other ratios, masses or order.
   */
  private Set<List<String>> contents(Decaying decay) {
    return channels(decay.particle(), decay.mode()).stream()
        .map(channel -> contents(channel.products()))
        .collect(Collectors.toSet());
  }

  private static List<String> contents(List<DecayChannel.Product> products) {
    return products.stream()
        .map(each -> each.particle().symbol() + contents(each.products()))
        .sorted()
        .toList();
  }

  private Map<String, Offer> modes(Particle parent, String key) {
    Map<String, Offer> modes = new LinkedHashMap<>();
    for (Decayer decayer : decayers) {
      for (var mode : decayer.modes(parent, model).entrySet()) {
        String name = mode.getKey().toLowerCase(Locale.ROOT);
        Offer earlier = modes.get(name);
        if (earlier == null || HiggsDecayer.isReplaceable(earlier.decayer(), name)) {
          modes.put(name, new Offer(decayer, mode.getValue()));
        } else if (!HiggsDecayer.isReplaceable(decayer, name)) {
          throw new BadInputException(
              key,
              "The decayers %s and %s both offer the mode \"%s\". Remove the jar of one."
                  .formatted(earlier.decayer().name(), decayer.name(), name));
        }
      }
    }
    return modes;
  }

  private void requireShapes(Particle parent, Mode mode, Offer offer) {
    for (DecayChannel channel : offer.channels()) {
      Optional<String> fault = new DecayShapes(model).fault(parent, channel);
      if (fault.isPresent()) {
        throw new BadInputException(
            mode.key(),
            "The mode \"%s\" of the decayer %s cannot be generated: %s. Take another mode, or mend the decayer."
                .formatted(mode.name(), offer.decayer().name(), fault.get()));
      }
    }
  }

  private boolean isOpen(DecayChannel channel, Particle parent) {
    return channel.branchingRatio() > 0
        && channel.products().stream().mapToDouble(DecayChannel.Product::mass).sum()
            < model.mass(parent);
  }

  private static boolean isOwnPair(DecayChannel channel, OffShell boson) {
    return channel.products().stream()
        .map(DecayChannel.Product::particle)
        .toList()
        .equals(boson.pair());
  }

  /**
   * Whether a particle of the decaying kind stays undecayed in the same final state, or in one with
   * the same particles.
   */
  private static boolean meetsUndecayed(Decaying decay, List<List<Outgoing>> finalStates) {
    var undecayed = new Outgoing.Stable(decay.particle());
    return finalStates.stream()
        .collect(
            Collectors.groupingBy(
                state -> state.stream().map(Outgoing::particle).sorted().toList(),
                Collectors.flatMapping(List::stream, Collectors.toSet())))
        .values()
        .stream()
        .anyMatch(alike -> alike.contains(decay) && alike.contains(undecayed));
  }
}
