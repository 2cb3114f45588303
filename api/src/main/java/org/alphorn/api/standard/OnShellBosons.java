package org.alphorn.api.standard;

import static org.alphorn.api.card.ValueType.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Outgoing;

/** On-shell W, Z and Higgs bosons with the keys for their decays. */
public final class OnShellBosons {
  private static final Setting<List<String>> W_DECAYS = decays("w", "W");
  private static final Setting<List<String>> Z_DECAYS = decays("z", "Z");
  private static final Setting<List<String>> HIGGS_DECAYS = decays("higgs", "Higgs");

  private static final Setting<Double> WINDOW =
      Setting.of(
              "resonanceVetoWindow",
              "Half the window around an internal boson's pole, in units of mass times width",
              ValueType.positive())
          .byDefault(2 / Math.PI);

  private static final double MAX_HIGGS_WIDTH = 10;

  private OnShellBosons() {}

  public static List<Setting<?>> settings() {
    return List.of(W_DECAYS, Z_DECAYS, HIGGS_DECAYS, WINDOW);
  }

  /**
   * The card's value for {@link
   * org.alphorn.api.process.ProcessDefinition.Builder#resonanceVetoWindow}.
   */
  public static double vetoWindow(RunCard card, Parameters model) {
    if (model.width(Particle.HIGGS) > MAX_HIGGS_WIDTH) {
      throw new BadInputException(
          "model.higgsMass",
          String.format(
              Locale.ROOT,
              "This Higgs boson is wider than %.0f GeV, so the window around its pole would leave a visible hole. Lower model.higgsMass.",
              MAX_HIGGS_WIDTH));
    }
    return card.get(WINDOW);
  }

  /**
   * Returns each distinct combination of charges and decay modes once.
   *
   * @param names one for each boson: W+, W-, Z, H, or W for both charges
   */
  public static List<List<Outgoing>> finalStates(RunCard card, List<String> names) {
    Iterator<String> wModes = modes(card, W_DECAYS, names, "W");
    Iterator<String> zModes = modes(card, Z_DECAYS, names, "Z");
    Iterator<String> higgsModes = modes(card, HIGGS_DECAYS, names, "H");
    List<List<Outgoing>> states = List.of(List.of());
    for (String name : names) {
      List<Outgoing> choices =
          switch (name) {
            case "H" -> decaying(HIGGS_DECAYS, higgsModes.next(), Particle.HIGGS);
            case "Z" -> decaying(Z_DECAYS, zModes.next(), Particle.Z);
            case "W+" -> decaying(W_DECAYS, wModes.next(), Particle.W_PLUS);
            case "W-" -> decaying(W_DECAYS, wModes.next(), Particle.W_MINUS);
            default -> decaying(W_DECAYS, wModes.next(), Particle.W_PLUS, Particle.W_MINUS);
          };
      states =
          states.stream()
              .flatMap(state -> choices.stream().map(boson -> sortedWith(state, boson)))
              .distinct()
              .toList();
    }
    return states;
  }

  private static Iterator<String> modes(
      RunCard card, Setting<List<String>> setting, List<String> names, String kind) {
    int count = (int) names.stream().filter(name -> name.startsWith(kind)).count();
    List<String> modes = card.get(setting);
    if (count == 0 && !modes.equals(List.of("none"))) {
      throw new BadInputException(
          setting.key(),
          "%s is set, but there is no %s boson. Remove it, or add one."
              .formatted(setting.key(), kind));
    }
    if (modes.size() != 1 && modes.size() != count) {
      throw new BadInputException(
          setting.key(),
          "%s has %d modes for %d %s bosons. Give one for all, or one for each."
              .formatted(setting.key(), modes.size(), count, kind));
    }
    return (modes.size() == 1 ? Collections.nCopies(count, modes.get(0)) : modes).iterator();
  }

  private static List<Outgoing> decaying(Setting<?> setting, String mode, Particle... bosons) {
    return Stream.of(bosons)
        .map(boson -> Outgoing.onShell(boson, new Outgoing.Mode(setting.key(), mode)))
        .toList();
  }

  private static List<Outgoing> sortedWith(List<Outgoing> state, Outgoing boson) {
    List<Outgoing> longer = new ArrayList<>(state);
    longer.add(boson);
    longer.sort(Comparator.comparing(Outgoing::particle).thenComparing(Outgoing::toString));
    return longer;
  }

  private static Setting<List<String>> decays(String key, String boson) {
    return Setting.of(
            "decays." + key,
            "Decay mode of all " + boson + " bosons, or a list with one for each",
            text().map(mode -> mode.toLowerCase(Locale.ROOT)).list())
        .byDefault(List.of("none"));
  }
}
