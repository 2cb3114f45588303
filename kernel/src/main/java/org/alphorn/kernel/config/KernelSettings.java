package org.alphorn.kernel.config;

import java.util.List;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.kernel.histogram.HistogramSettings;
import org.alphorn.kernel.matching.MatchingSettings;
import org.alphorn.kernel.matching.VetoSettings;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.phasespace.ColourOrderedMapper;
import org.alphorn.kernel.phasespace.SamplerVersion;
import org.alphorn.kernel.variation.Variations;

/** Lists the card keys that every process has, as a whole and by what they affect. */
public final class KernelSettings {
  static final Setting<Boolean> SPIN_CORRELATIONS =
      Setting.of(
              "decays.spinCorrelations",
              "Whether on-shell particles decay with their spins",
              ValueType.flag())
          .byDefault(true);
  public static final Setting<String> MAPPER =
      Setting.of("mapper", "The phase-space mapper", ValueType.text())
          .byDefault(ColourOrderedMapper.NAME);

  private KernelSettings() {}

  /** Returns all keys, in the order of the manual. */
  public static List<Setting<?>> all() {
    return Setting.all(
        Goal.settings(),
        ColliderSettings.all(),
        ScaleSettings.all(),
        ModelSettings.all(),
        SubprocessSettings.all(),
        UserOptions.settings(),
        MatchingSettings.all(),
        Variations.settings(),
        List.of(SPIN_CORRELATIONS, MAPPER),
        HistogramSettings.settings());
  }

  /**
   * Returns the keys that change neither the weights nor their sampler, such as the seed and the
   * histograms.
   */
  public static List<Setting<?>> apartFromWeights() {
    return Setting.all(
            Goal.settings(),
            Variations.settings(),
            steering(),
            HistogramSettings.settings(),
            List.of(SizeLimit.MAX_SIZE))
        .stream()
        .filter(each -> !each.key().equals(SamplerVersion.SETTING.key()))
        .toList();
  }

  /** Returns the keys that only reach the steering of a shower. */
  public static List<Setting<?>> steering() {
    return VetoSettings.all();
  }

  /** Returns the keys that only decide whether a card is refused. */
  public static List<Setting<?>> limits() {
    return List.of(Goal.ALLOW_EMPTY, SizeLimit.MAX_SIZE);
  }
}
