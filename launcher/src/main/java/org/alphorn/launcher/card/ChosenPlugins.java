package org.alphorn.launcher.card;

import static org.alphorn.api.card.ValueType.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alphorn.api.Plugin;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.card.BadInputException.Problem;
import org.alphorn.api.card.Setting;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.UserCuts;
import org.alphorn.launcher.input.Spelling;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;

/** The plugins that a card chooses, and the keys that it may therefore use. */
public record ChosenPlugins(
    HardProcess process,
    List<UserCuts> cuts,
    List<Analysis> analyses,
    List<ShowerInterface> outputs,
    Keys keys) {
  private static final Setting<String> PROCESS = Setting.of("process", "The hard process", text());
  private static final Setting<List<String>> OUTPUTS =
      Setting.of("outputs", "The formats in which events are written", text().list())
          .byDefault(List.of("pythia"));

  private static final Setting<List<String>> CUTS =
      Setting.of("cuts.plugins", "Plugins whose cuts are added to the process's", text().list());
  private static final Setting<List<String>> ANALYSES =
      Setting.of("analyses", "Plugins whose histograms are filled", text().list());

  /** The keys that choose plugins, the process's first. */
  public static List<Setting<?>> settings() {
    return List.of(PROCESS, OUTPUTS, CUTS, ANALYSES);
  }

  /**
   * Finds the chosen plugins and checks the card's keys. Any problems are noted in the card.
   *
   * @throws org.alphorn.api.card.BadInputException with all problems, if there is no process
   */
  public static ChosenPlugins of(
      UncheckedCard unchecked, Plugins plugins, List<Setting<?>> kernelSettings) {
    settings().forEach(unchecked::checkValue);
    Optional<HardProcess> process =
        unchecked
            .card()
            .given(PROCESS)
            .flatMap(name -> find(PluginType.PROCESS, name, PROCESS, unchecked, plugins));
    List<ShowerInterface> outputs = all(PluginType.OUTPUT, OUTPUTS, unchecked, plugins);
    List<UserCuts> cuts = all(PluginType.CUTS, CUTS, unchecked, plugins);
    List<Analysis> analyses = all(PluginType.ANALYSIS, ANALYSES, unchecked, plugins);

    List<Setting<?>> settings = new ArrayList<>(List.of(PROCESS));
    process.ifPresent(chosen -> settings.addAll(chosen.settings()));
    settings.addAll(kernelSettings);
    settings.addAll(settings());
    Stream.of(
            outputs,
            cuts,
            analyses,
            plugins.all(PluginType.MAPPER),
            plugins.all(PluginType.DECAYER))
        .<Plugin>flatMap(List::stream)
        .forEach(plugin -> settings.addAll(plugin.settings()));
    var keys =
        new Keys(
            process.map(Plugin::name).orElse("Alphorn"),
            unchecked.card().expanded(settings),
            key ->
                Stream.of(
                        PluginType.PROCESS, PluginType.OUTPUT, PluginType.CUTS, PluginType.ANALYSIS)
                    .flatMap(kind -> usedBy(kind, key, plugins).stream())
                    .findFirst(),
            process.isPresent());
    unchecked.check(keys);

    if (unchecked.card().given(PROCESS).isEmpty() && !unchecked.wasRejected(PROCESS.key())) {
      unchecked.report(
          new Problem(
              PROCESS.key(),
              "process is missing. Add \"process: \" and a name. "
                  + plugins.offer(PluginType.PROCESS)));
    }
    return new ChosenPlugins(
        process.orElseThrow(unchecked::refusal), cuts, analyses, outputs, keys);
  }

  /** The keys that choose the plugins of the physics. */
  public static List<Setting<?>> physicsSettings() {
    return List.of(PROCESS, CUTS);
  }

  /** The keys that only say which analyses measure what. */
  public List<Setting<?>> analysisSettings() {
    return Stream.concat(
            Stream.of(ANALYSES), analyses.stream().flatMap(each -> each.settings().stream()))
        .toList();
  }

  private static <P extends Plugin> List<P> all(
      PluginType<P> kind, Setting<List<String>> setting, UncheckedCard unchecked, Plugins plugins) {
    List<P> chosen = new ArrayList<>();
    for (String name :
        unchecked.card().given(setting).or(setting::defaultValue).orElse(List.of())) {
      if (chosen.stream().anyMatch(plugin -> plugin.name().equalsIgnoreCase(name))) {
        unchecked.report(
            new Problem(setting.key(), setting.key() + " lists " + name + " twice. List it once."));
      } else {
        find(kind, name, setting, unchecked, plugins).ifPresent(chosen::add);
      }
    }
    return List.copyOf(chosen);
  }

  private static <P extends Plugin> Optional<P> find(
      PluginType<P> kind,
      String name,
      Setting<?> setting,
      UncheckedCard unchecked,
      Plugins plugins) {
    Optional<P> found = plugins.find(kind, name);
    if (found.isEmpty()) {
      String advice =
          name.contains(",") && setting.type().form().list()
              ? "Put a list in brackets: [" + name + "]. "
              : Spelling.nearest(name, plugins.names(kind))
                  .map(meant -> "Did you mean \"" + meant + "\"? ")
                  .orElse("");
      unchecked.report(
          new Problem(
              setting.key(),
              "There is no %s \"%s\". %s%s"
                  .formatted(kind.label(), name, advice, plugins.offer(kind))));
    }
    return found;
  }

  private static Optional<String> usedBy(PluginType<?> kind, String key, Plugins plugins) {
    List<String> users =
        plugins.all(kind).stream()
            .filter(user -> user.settings().stream().anyMatch(it -> it.key().equalsIgnoreCase(key)))
            .map(Plugin::name)
            .toList();
    return users.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "It belongs to the %s %s. Remove it, or choose that %1$s."
                .formatted(kind.label(), String.join(" or ", users)));
  }
}
