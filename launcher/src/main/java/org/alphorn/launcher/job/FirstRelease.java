package org.alphorn.launcher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.UncheckedCard;

/** The card values that bring back release 0.1.0, wherever a default has changed since. */
final class FirstRelease {
  /** The source that the table of settings shows for such a value. */
  static final String SOURCE = "release 0.1.0";

  private static final String CURE =
      " This run has that value from its files of release 0.1.0. For today's default, start anew without them.";
  private static final String MIN_MASS = "cuts.lepton.minMass";
  private static final String MAX_MASS = "cuts.lepton.maxMass";

  /** The release's defaults that hold for every card. */
  static final Map<String, String> DEFAULTS =
      Map.of(
          "samplerVersion",
          "1",
          "model.higgsDecays",
          "tree-level",
          "model.leptonThreshold",
          "false");

  private FirstRelease() {}

  /** Returns all of the release's defaults for a card. */
  static Map<String, String> defaults(HardProcess process, RunCard card) {
    Map<String, String> values = new TreeMap<>(DEFAULTS);
    massCeiling(process, card).ifPresent(mass -> values.put(MAX_MASS, mass));
    return values;
  }

  /**
   * Completes a card that has taken the release's defaults. The release kept the default ceiling on
   * a lepton pair's mass also where the card gave a lower limit.
   */
  static void keepMassCeiling(UncheckedCard unchecked, HardProcess process) {
    if (unchecked.card().hasSource(SOURCE) && unchecked.text(MIN_MASS).isPresent()) {
      massCeiling(process, unchecked.card())
          .ifPresent(
              mass -> unchecked.fill(SOURCE, List.of(Card.assignment(MAX_MASS, List.of(mass)))));
    }
  }

  /**
   * The kernel's warnings for a job, and those on what it has taken from the release. A warning
   * that names such a key gets the cure, since the card does not have the key.
   */
  static List<String> warnings(Job job) {
    var dependencies = new Dependencies(job);
    Map<String, String> inherited = dependencies.inherited();
    List<String> warnings = new ArrayList<>(job.generator().warnings());
    if (inherited.isEmpty()) {
      return warnings;
    }
    warnings.replaceAll(
        each -> inherited.keySet().stream().anyMatch(each::contains) ? each + CURE : each);
    if (inherited.containsKey(MAX_MASS)) {
      warnings.add(
          "The lepton pair's mass has a ceiling of %s GeV.".formatted(inherited.get(MAX_MASS))
              + CURE);
    }
    // The project's own plugins are held to the release's events by its tests.
    for (Plugin plugin : dependencies.plugins()) {
      if (!plugin.getClass().getName().startsWith("org.alphorn.")) {
        warnings.add(
            "The files of release 0.1.0 have no probe points to show whether the plugin %s has changed its physics since. If it has, start anew."
                .formatted(plugin.name()));
      }
    }
    return warnings;
  }

  /** The ceiling that a process has for a card that gives neither limit, if it has one. */
  private static Optional<String> massCeiling(HardProcess process, RunCard card) {
    var withoutLimits =
        new RunCard() {
          @Override
          public <T> Optional<T> given(Setting<T> setting) {
            return List.of(MIN_MASS, MAX_MASS).contains(setting.key())
                ? Optional.empty()
                : card.given(setting);
          }

          @Override
          public List<String> names(String group) {
            return card.names(group);
          }
        };
    try {
      Object mass =
          process.define(withoutLimits, ModelSettings.read(card)).valuesInForce().get(MAX_MASS);
      return mass instanceof Double finite && Double.isFinite(finite)
          ? Optional.of(Card.spell(finite))
          : Optional.empty();
    } catch (BadInputException refused) {
      // Either the process has no defaults for the limits, or the card is about to be refused.
      return Optional.empty();
    }
  }
}
