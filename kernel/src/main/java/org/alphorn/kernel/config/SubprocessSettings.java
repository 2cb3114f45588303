package org.alphorn.kernel.config;

import static org.alphorn.api.card.ValueType.integer;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;

/** The card's keys that choose among the subprocesses of a final state. */
public record SubprocessSettings(RunCard card) {
  public static final Setting<Integer> LIGHT_PAIRS =
      Setting.of(
              "maxLightQuarkPairs",
              "Most light quark lines in a subprocess, incoming ones included",
              integer(0, 6))
          .byDefault(2);
  public static final Setting<Integer> LIGHT_FLAVOURS =
      Setting.of(
              "lightFlavours",
              "Quark flavours in the beams and jets; 5 adds a massless b",
              integer(4, 5))
          .byDefault(4);

  static List<Setting<?>> all() {
    return Setting.all(
        ClassFilter.settings(), List.of(LIGHT_PAIRS, LIGHT_FLAVOURS, SizeLimit.MAX_SIZE));
  }

  public int maxLightPairs() {
    return card.get(LIGHT_PAIRS);
  }

  public int lightFlavours() {
    return card.get(LIGHT_FLAVOURS);
  }
}
