package org.alphorn.testkit;

import static org.alphorn.testkit.Laws.require;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.Setting;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.ChosenPlugins;

/** Checks the name, the description and the settings that any plugin declares. */
final class Declarations {
  private Declarations() {}

  static void check(Plugin plugin) {
    require(
        plugin.name().matches("[\\w.+-]+"), "The name \"" + plugin.name() + "\" must be one word.");
    require(plugin.description().matches("\\V+"), "The description must be one line.");
    Set<String> keys = new HashSet<>();
    Setting.all(KernelSettings.all(), ChosenPlugins.settings())
        .forEach(setting -> keys.add(setting.key().toLowerCase(Locale.ROOT)));
    for (Setting<?> setting : plugin.settings()) {
      require(
          keys.add(setting.key().toLowerCase(Locale.ROOT)),
          "The key " + setting.key() + " is declared twice, or is the kernel's.");
      setting
          .defaultValue()
          .ifPresent(
              value ->
                  require(
                      setting.type().reader().apply(items(value)).isPresent(),
                      "The default of " + setting.key() + " is not " + setting.expected() + "."));
    }
  }

  private static List<String> items(Object value) {
    return (value instanceof List<?> list ? list : List.of(value))
        .stream().map(Card::spell).toList();
  }
}
