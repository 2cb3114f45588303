package org.alphorn.launcher.manual;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.ChosenPlugins;
import org.alphorn.launcher.card.Keys;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;

/** Every setting that the kernel and the installed plugins declare. */
public record Catalogue(Plugins plugins) {
  /** The settings that do not depend on the plugins that a card chooses. */
  List<Setting<?>> general() {
    return distinct(
        Stream.concat(
            Setting.all(ChosenPlugins.settings(), KernelSettings.all()).stream(),
            declaredBy(PluginType.MAPPER, PluginType.DECAYER)));
  }

  /** All settings that a card of this process can have, whichever other plugins it chooses. */
  List<Setting<?>> of(HardProcess process) {
    return distinct(
        Stream.of(
                ChosenPlugins.settings().stream().limit(1),
                process.settings().stream(),
                general().stream(),
                declaredBy(PluginType.OUTPUT, PluginType.CUTS, PluginType.ANALYSIS))
            .flatMap(each -> each));
  }

  public List<String> keys() {
    return plugins.all(PluginType.PROCESS).stream()
        .flatMap(process -> of(process).stream())
        .map(Setting::key)
        .filter(key -> !key.contains("*"))
        .distinct()
        .sorted()
        .toList();
  }

  /** The manual's page of settings. */
  public String markdown() {
    Map<String, List<String>> users = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    var list = new StringBuilder();
    for (PluginType<?> kind :
        List.of(PluginType.PROCESS, PluginType.OUTPUT, PluginType.CUTS, PluginType.ANALYSIS)) {
      for (Plugin plugin : plugins.all(kind)) {
        list.append(
            "| %s | `%s` | %s |\n"
                .formatted(kind.label(), plugin.name(), cell(plugin.description())));
        plugin
            .settings()
            .forEach(
                setting ->
                    users
                        .computeIfAbsent(row(setting), row -> new ArrayList<>())
                        .add(plugin.name()));
      }
    }
    return """
        # Settings

        `alphorn describe` prints this page, from the declarations of the installed plugins.

        ## Of every card

        | Key | Default | Meaning | Accepts |
        |---|---|---|---|
        %s
        ## Of plugins

        | Kind | Name | |
        |---|---|---|
        %s
        | Key | Default | Meaning | Accepts | Used by |
        |---|---|---|---|---|
        %s\
        """
        .formatted(
            general().stream().map(setting -> row(setting) + "\n").collect(joining()),
            list,
            users.entrySet().stream()
                .map(
                    each ->
                        each.getKey()
                            + " "
                            + (each.getValue().equals(plugins.names(PluginType.PROCESS))
                                ? "every process"
                                : String.join(", ", each.getValue()))
                            + " |\n")
                .collect(joining()));
  }

  static Optional<String> defaultOf(Setting<?> setting) {
    return setting.defaultValue().map(Card::spell);
  }

  private Stream<Setting<?>> declaredBy(PluginType<?>... kinds) {
    return Stream.of(kinds)
        .<Plugin>flatMap(kind -> plugins.all(kind).stream())
        .flatMap(plugin -> plugin.settings().stream());
  }

  private static List<Setting<?>> distinct(Stream<Setting<?>> settings) {
    return List.copyOf(new Keys("", settings.toList()).settings());
  }

  private static String row(Setting<?> setting) {
    return "| `%s` | %s | %s | %s |"
        .formatted(
            setting.key(),
            defaultOf(setting).map(value -> "`" + value + "`").orElse(""),
            cell(setting.description()),
            cell(setting.expected()));
  }

  private static String cell(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
