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
import org.alphorn.kernel.run.Sensitivities;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.Draft;

/** The card values that bring back release 0.1.0, wherever a default has changed since. */
final class FirstRelease {
  /** Stands in the settings as the source of such a value. */
  static final String SOURCE = "release 0.1.0";

  private static final String HIGGS_DECAYS = "model.higgsDecays";
  private static final String LEPTON_THRESHOLD = "model.leptonThreshold";
  private static final String MIN_MASS = "cuts.lepton.minMass";
  private static final String MAX_MASS = "cuts.lepton.maxMass";

  /** Those that hold for every card. */
  static final Map<String, String> DEFAULTS =
      Map.of("samplerVersion", "1", HIGGS_DECAYS, "tree-level", LEPTON_THRESHOLD, "false");

  private FirstRelease() {}

  /** All that the release had for a card. */
  static Map<String, String> defaults(HardProcess process, RunCard card) {
    Map<String, String> values = new TreeMap<>(DEFAULTS);
    massCeiling(process, card).ifPresent(mass -> values.put(MAX_MASS, mass));
    return values;
  }

  /**
   * Completes a draft that has taken the release's defaults. The release kept the default ceiling
   * on a lepton pair's mass also where the card gave a lower limit.
   */
  static void keepMassCeiling(Draft draft, HardProcess process) {
    if (draft.card().hasSource(SOURCE) && draft.text(MIN_MASS).isPresent()) {
      massCeiling(process, draft.card())
          .ifPresent(mass -> draft.fill(SOURCE, List.of(Card.assignment(MAX_MASS, List.of(mass)))));
    }
  }

  /** What a job's user must know of the defaults that it has taken from the release. */
  static List<String> warnings(Job job) {
    var dependencies = new Dependencies(job);
    Map<String, String> inherited = dependencies.inherited();
    if (inherited.isEmpty()) {
      return List.of();
    }
    Sensitivities sensitive = job.generator().sensitivities();
    List<String> kept = new ArrayList<>();
    if (inherited.containsKey(HIGGS_DECAYS) && sensitive.higgsDecays()) {
      kept.add(
          "its tree-level width and branching ratios of the Higgs boson, which are far from nature's");
    }
    if (inherited.containsKey(LEPTON_THRESHOLD) && sensitive.leptonThreshold()) {
      kept.add("its rate of lepton pairs, which is too high near the threshold of their masses");
    }
    if (inherited.containsKey(MAX_MASS)) {
      kept.add(
          "its ceiling of %s GeV on the lepton pair's mass".formatted(inherited.get(MAX_MASS)));
    }
    List<String> warnings = new ArrayList<>();
    for (String each : kept) {
      warnings.add(
          "This run goes on from files of release 0.1.0, and so keeps %s. For the corrected result, start anew without those files."
              .formatted(each));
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
