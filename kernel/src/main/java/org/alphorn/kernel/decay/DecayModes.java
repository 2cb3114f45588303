package org.alphorn.kernel.decay;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.Outgoing.OffShell;

/** The modes of all installed decayers, as the card selects them. */
public record DecayModes(List<Decayer> decayers, RunCard card, Parameters model) {
  /**
   * The open channels of the chosen mode, with ratios relative to the matrix element's own pair.
   */
  public List<DecayChannel> relativeChannels(OffShell boson) {
    String key = boson.mode().key();
    String chosen = card.get(boson.mode());
    Map<String, List<DecayChannel>> modes = modes(boson);
    List<DecayChannel> channels = modes.get(chosen.toLowerCase(Locale.ROOT));
    if (channels == null) {
      throw new BadInputException(
          key,
          "%s is \"%s\", but must be one of %s."
              .formatted(key, chosen, String.join(", ", modes.keySet())));
    }
    // From the standard table, so that no other decayer can change what the matrix element means.
    double own =
        new BosonDecayer()
            .modes(boson.particle(), model).values().stream()
                .flatMap(List::stream)
                .filter(channel -> isOwnPair(channel, boson))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No such decay exists: " + boson))
                .branchingRatio();
    return channels.stream()
        .filter(channel -> channel.branchingRatio() > 0)
        .map(channel -> new DecayChannel(channel.products(), channel.branchingRatio() / own))
        .toList();
  }

  private Map<String, List<DecayChannel>> modes(OffShell boson) {
    Map<String, List<DecayChannel>> modes = new LinkedHashMap<>();
    Map<String, Decayer> owners = new HashMap<>();
    for (Decayer decayer : decayers) {
      for (var mode : decayer.modes(boson.particle(), model).entrySet()) {
        String name = mode.getKey().toLowerCase(Locale.ROOT);
        Decayer rival = owners.put(name, decayer);
        if (rival != null) {
          throw new BadInputException(
              boson.mode().key(),
              "The decayers %s and %s both offer the mode \"%s\". Remove the jar of one."
                  .formatted(rival.name(), decayer.name(), name));
        }
        modes.put(name, mode.getValue());
      }
    }
    return modes;
  }

  private static boolean isOwnPair(DecayChannel channel, OffShell boson) {
    return channel.products().stream()
        .map(DecayChannel.Product::particle)
        .toList()
        .equals(boson.pair());
  }
}
