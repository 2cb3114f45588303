package org.alphorn.launcher.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.Setting;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.identity.Probes;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.ChosenPlugins;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;

/** The keys and plugins that a job's weights and events depend on. */
record Dependencies(Job job) {

  RunIdentity ofWeights() {
    return identity(weightSettings(), Map.of());
  }

  /**
   * Returns what the events depend on: also the keys of the goal and the histograms, and some more
   * values.
   */
  RunIdentity ofEvents(Map<String, String> more) {
    // These leave the events alone, so their defaults are free to change between releases.
    List<Setting<?>> free =
        KernelSettings.steering().stream()
            .filter(each -> job.card().given(each).isEmpty())
            .toList();
    return identity(
        without(
            Setting.all(weightSettings(), KernelSettings.all(), job.chosen().analysisSettings()),
            Setting.all(free, KernelSettings.limits())),
        more);
  }

  List<Setting<?>> weightSettings() {
    List<Setting<?>> settings = new ArrayList<>(ChosenPlugins.physicsSettings());
    settings.addAll(KernelSettings.all());
    plugins().forEach(plugin -> settings.addAll(plugin.settings()));
    return without(settings, KernelSettings.apartFromWeights());
  }

  /** Returns the process, the cuts, and the one mapper and those decayers that are in use. */
  List<Plugin> plugins() {
    RunConfig config = job.generator().config();
    List<Plugin> used = new ArrayList<>(List.of(job.chosen().process()));
    used.addAll(job.chosen().cuts());
    used.add(config.mapper());
    job.plugins().all(PluginType.DECAYER).stream().filter(config::uses).forEach(used::add);
    return used;
  }

  /** Returns the defaults of release 0.1.0 that this job has taken from stored files, by key. */
  Map<String, String> inherited() {
    Map<String, String> inherited = new TreeMap<>();
    job.resolved().stream()
        .filter(each -> each.source().equals(FirstRelease.SOURCE))
        .forEach(each -> inherited.put(each.key(), each.value()));
    return inherited;
  }

  private static List<Setting<?>> without(List<Setting<?>> settings, List<Setting<?>> others) {
    List<String> keys = others.stream().map(Setting::key).toList();
    return settings.stream().filter(each -> !keys.contains(each.key())).toList();
  }

  private RunIdentity identity(List<Setting<?>> counted, Map<String, String> more) {
    Card card = job.card();
    List<String> keys = card.expanded(counted).stream().map(Setting::key).toList();
    List<Setting<?>> settings =
        job.chosen().keys().settings().stream()
            .filter(each -> keys.stream().anyMatch(each.key()::equalsIgnoreCase))
            .toList();
    Map<String, String> derived = job.generator().config().derivedSettings();
    Map<String, String> values = new HashMap<>(card.canonical(settings, derived));
    values.putAll(more);
    // The PDF is known by its own values, and not by its path.
    PartonDensities densities = job.generator().config().trialPhysics().densities();
    values.put(
        PdfLibrary.KEY, "%s (%08x)".formatted(densities.name(), densities.grid().fingerprint()));
    return new RunIdentity(
        values,
        versions(),
        probes(),
        inherited(),
        new RunIdentity.Assumed(
            card.defaults(settings, derived, RunIdentity.UNSET),
            FirstRelease.defaults(job.chosen().process(), card)));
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

  /**
   * Evaluates the probe points. They are the job's first trials, so a problem that only trials show
   * is found here.
   */
  private Probes probes() {
    try {
      return job.generator().probes();
    } catch (BadInputException refused) {
      throw job.card().locate(refused);
    }
  }
}
