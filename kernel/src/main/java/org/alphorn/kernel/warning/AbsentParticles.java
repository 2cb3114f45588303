package org.alphorn.kernel.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.Species;

/**
 * Warns of cuts on particles that the events lack. Such a cut lets every event pass, or none.
 *
 * @param jets the most jets that an event of this sample, or of its matched set, can have
 */
record AbsentParticles(RunCard card, List<FinalState> states, int jets, Parameters model) {
  private static final String DECAY_THEM = "Decay the tops or bosons to them, or remove the cut.";

  /**
   * Returns the warnings for the standard cut keys that the card gives, among a process's settings.
   */
  List<String> ofKeys(List<Setting<?>> settings) {
    List<String> keys =
        settings.stream().filter(each -> card.given(each).isPresent()).map(Setting::key).toList();
    List<String> warnings = new ArrayList<>();
    Predicate<String> window = key -> key.matches("cuts\\.lepton\\.m(in|ax)Mass");
    List<String> leptons = under("lepton", keys).stream().filter(window.negate()).toList();
    boolean masslessCharm = max(Role.CHARM, false) > 0 && model.mass(Particle.CHARM) == 0;
    if (jets == 0 && !masslessCharm) {
      warn(under("jet", keys), "there are no jets. Give jets, or remove the cut.", warnings);
    }
    for (Role role : List.of(Role.BOTTOM, Role.CHARM, Role.PHOTON)) {
      String name = ValueType.nameOf(role);
      if (max(role, false) == 0) {
        warn(
            under(name, keys),
            "the process names no %s. What comes from a decay is cut by cuts.expressions, and a massless quark by cuts.jet."
                .formatted(role == Role.PHOTON ? name : name + " quark"),
            warnings);
      }
    }
    ofDecayProducts(leptons, Role.LEPTON, "charged lepton", warnings);
    ofDecayProducts(under("missing", keys), Role.NEUTRINO, "neutrino", warnings);
    if (states.stream().allMatch(state -> state.decays().isEmpty()) && !hasLeptonPair()) {
      warn(
          keys.stream().filter(window).toList(),
          "no event has two leptons. " + DECAY_THEM,
          warnings);
    }
    return warnings;
  }

  /** Returns the warnings for the cuts of expressions and plugins. */
  List<String> ofCuts(List<Cut> cuts) {
    return cuts.stream()
        // A cut that names all roles looks at the whole event.
        .filter(cut -> cut.roles().size() < Role.values().length)
        .filter(cut -> cut.roles().stream().allMatch(role -> max(role, true) == 0))
        .filter(cut -> !cut.roles().isEmpty())
        .map(
            cut ->
                "A cut of cuts.expressions or cuts.plugins looks only at particles that no event has (%s), so it treats all events alike. Remove it, or choose decays that give them."
                    .formatted(
                        cut.roles().stream()
                            .sorted()
                            .map(ValueType::nameOf)
                            .collect(Collectors.joining(", "))))
        .distinct()
        .toList();
  }

  /** How many of some species an event can have, with its decay products. */
  int max(Predicate<Species> species) {
    return states.stream()
        .mapToInt(state -> state.maxMultiplicity(species, jets, true))
        .max()
        .orElse(0);
  }

  private void ofDecayProducts(List<String> keys, Role role, String name, List<String> warnings) {
    if (max(role, true) == 0) {
      warn(keys, "no event has a " + name + ". " + DECAY_THEM, warnings);
    } else if (!keys.isEmpty()
        && states.stream().anyMatch(state -> state.mayLack(species -> species.role() == role))) {
      warnings.add(
          "Some decays give no %s, and those events all pass %s. Choose modes that always give one, or add count(%s) > 0 to cuts.expressions."
              .formatted(name, String.join(", ", keys), ValueType.nameOf(role)));
    }
  }

  private boolean hasLeptonPair() {
    boolean neutrinos =
        states.stream()
            .anyMatch(state -> state.particles().stream().anyMatch(Particle::isNeutrino));
    return max(Role.LEPTON, true) >= 2 || neutrinos;
  }

  private int max(Role role, boolean decayed) {
    return states.stream()
        .mapToInt(state -> state.maxMultiplicity(species -> species.role() == role, jets, decayed))
        .max()
        .orElse(0);
  }

  private static List<String> under(String group, List<String> keys) {
    return keys.stream().filter(key -> key.startsWith("cuts." + group + ".")).toList();
  }

  private static void warn(List<String> keys, String causeAndCure, List<String> warnings) {
    if (!keys.isEmpty()) {
      warnings.add(
          "%s %s no effect, since %s"
              .formatted(String.join(", ", keys), keys.size() == 1 ? "has" : "have", causeAndCure));
    }
  }
}
