package org.alphorn.kernel.decay;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Outgoing.Decaying;
import org.alphorn.api.process.Outgoing.Mode;
import org.alphorn.api.process.Outgoing.OffShell;

/** The modes of all installed decayers, by name. */
public record DecayModes(List<Decayer> decayers, Parameters model) {
  /** The open channels of a mode. */
  public List<DecayChannel> channels(Particle parent, Mode mode) {
    Map<String, List<DecayChannel>> modes = modes(parent, mode.key());
    List<DecayChannel> channels = modes.get(mode.name().toLowerCase(Locale.ROOT));
    if (channels == null) {
      throw new BadInputException(
          mode.key(),
          "%s is \"%s\", but the decay modes of %s are %s."
              .formatted(
                  mode.key(),
                  mode.name(),
                  parent.symbol(),
                  modes.isEmpty() ? "none" : String.join(", ", modes.keySet())));
    }
    List<DecayChannel> open = channels.stream().filter(channel -> isOpen(channel, parent)).toList();
    if (open.isEmpty()) {
      throw new BadInputException(
          mode.key(),
          "The mode \"%s\" is closed at these masses. Change it or the masses."
              .formatted(mode.name()));
    }
    return open;
  }

  /** The same with ratios relative to the matrix element's own pair. */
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

  /** Different modes of one particle are added up, so a channel in both would count twice. */
  public void requireDisjoint(List<Decaying> decays) {
    for (Decaying a : decays) {
      for (Decaying b : decays) {
        if (a.particle() == b.particle()
            && !a.equals(b)
            && !Collections.disjoint(
                channels(a.particle(), a.mode()), channels(b.particle(), b.mode()))) {
          throw new BadInputException(
              a.mode().key(),
              "The modes %s and %s overlap, so some events would count twice. Take modes that are equal or exclude each other, such as leptonic and hadronic."
                  .formatted(a.mode().name(), b.mode().name()));
        }
      }
    }
  }

  private Map<String, List<DecayChannel>> modes(Particle parent, String key) {
    Map<String, List<DecayChannel>> modes = new LinkedHashMap<>();
    Map<String, Decayer> owners = new HashMap<>();
    for (Decayer decayer : decayers) {
      for (var mode : decayer.modes(parent, model).entrySet()) {
        String name = mode.getKey().toLowerCase(Locale.ROOT);
        Decayer rival = owners.put(name, decayer);
        if (rival != null) {
          throw new BadInputException(
              key,
              "The decayers %s and %s both offer the mode \"%s\". Remove the jar of one."
                  .formatted(rival.name(), decayer.name(), name));
        }
        modes.put(name, mode.getValue());
      }
    }
    return modes;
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
}
