package org.alphorn.kernel.phasespace;

import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;

/**
 * The version of the maps, of the warm-up and of the stopping rule. A released version never
 * changes, so that a stored run goes on to the events that it was to give.
 */
public final class SamplerVersion {
  public static final Setting<Integer> SETTING =
      Setting.of(
              "samplerVersion",
              "The version of the maps and of the rules for adapting and stopping; 1 repeats the events of release 0.1.0",
              ValueType.integer(1, 2))
          .byDefault(2);

  private SamplerVersion() {}
}
