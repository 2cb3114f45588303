package org.alphorn.launcher.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.Setting;
import org.alphorn.kernel.run.Generator;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.unweighting.Probes;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.Selection;
import org.alphorn.launcher.plugins.Kind;
import org.alphorn.launcher.plugins.Plugins;

/** The keys and plugins that a job's weights and events depend on. */
record Dependencies(Job job) {
  /** It only says whether a run without events is an error. */
  private static final String ALLOW_EMPTY = "allowEmpty";

  /** It only says whether a process is refused. */
  private static final String MAX_SIZE = "maxSize";

  RunIdentity ofWeights() {
    return identity(weightSettings(), Map.of());
  }

  /** With the keys of the goal and the histograms, and some more values. */
  RunIdentity ofEvents(Map<String, String> more) {
    List<Setting<?>> settings =
        new ArrayList<>(
            Setting.all(
                weightSettings(), Generator.settings(), job.selection().analysisSettings()));
    // These leave the events alone, so their defaults are free to change between releases.
    List<String> free =
        Generator.steeringSettings().stream()
            .filter(each -> job.card().given(each).isEmpty())
            .map(Setting::key)
            .toList();
    settings.removeIf(
        each -> free.contains(each.key()) || List.of(ALLOW_EMPTY, MAX_SIZE).contains(each.key()));
    return identity(settings, more);
  }

  List<Setting<?>> weightSettings() {
    List<String> others =
        Setting.all(Generator.goalSettings(), Generator.histogramSettings()).stream()
            .map(Setting::key)
            .toList();
    List<Setting<?>> settings = new ArrayList<>(Selection.physicsSettings());
    settings.addAll(Generator.settings());
    plugins().forEach(plugin -> settings.addAll(plugin.settings()));
    return settings.stream()
        .filter(each -> !others.contains(each.key()) && !each.key().equals(MAX_SIZE))
        .toList();
  }

  /** The process, the cuts, and the one mapper and those decayers that are in use. */
  List<Plugin> plugins() {
    Selection selection = job.selection();
    List<Plugin> used = new ArrayList<>(List.of(selection.process()));
    used.addAll(selection.cuts());
    job.plugins().find(Kind.MAPPER, job.values().getOrDefault("mapper", "")).ifPresent(used::add);
    used.addAll(
        job.generator()
            .decayersInUse(selection.process(), job.card(), job.plugins().all(Kind.DECAYER)));
    return used;
  }

  /** The values that stand in for the defaults of release 0.1.0. */
  Map<String, String> inherited() {
    Map<String, String> inherited = new TreeMap<>();
    job.resolved().stream()
        .filter(each -> each.source().equals(FirstRelease.SOURCE))
        .forEach(each -> inherited.put(each.key(), each.value()));
    return inherited;
  }

  private RunIdentity identity(List<Setting<?>> counted, Map<String, String> more) {
    Card card = job.card();
    List<String> keys = card.expanded(counted).stream().map(Setting::key).toList();
    List<Setting<?>> settings =
        job.selection().keys().settings().stream()
            .filter(each -> keys.stream().anyMatch(each.key()::equalsIgnoreCase))
            .toList();
    Map<String, String> derived = job.generator().derivedSettings();
    Map<String, String> values = new HashMap<>(card.canonical(settings, derived));
    values.putAll(more);
    return new RunIdentity(
        job.generator().withPdfFingerprint(values),
        versions(),
        probes(),
        inherited(),
        new RunIdentity.Assumed(
            card.defaults(settings, derived, RunIdentity.UNSET),
            FirstRelease.defaults(job.selection().process(), card)));
  }

  /** The kernel's own plugins are covered by the version of Alphorn. */
  private Map<String, String> versions() {
    List<Plugin> used = plugins();
    Map<String, String> versions = new TreeMap<>();
    job.plugins().installed().stream()
        .filter(each -> used.contains(each.plugin()))
        .filter(each -> !each.plugin().getClass().getName().startsWith("org.alphorn.kernel."))
        .forEach(each -> versions.putIfAbsent(each.plugin().name(), each.version()));
    versions.put(RunIdentity.ALPHORN, Plugins.alphornVersion());
    return versions;
  }

  /** These are the job's first trials, so a fault that only trials show comes out here. */
  private Probes probes() {
    try {
      return job.generator().probes();
    } catch (BadInputException refused) {
      throw job.card().locate(refused);
    }
  }
}
