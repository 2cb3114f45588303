package org.alphorn.launcher.plugins;

import static org.alphorn.launcher.input.Spelling.fold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.Plugin;
import org.alphorn.launcher.input.FileErrors;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;

/** The installed plugins, in the order of kind and name, however their jars were found. */
public final class Plugins {
  private static final Comparator<Installed> BY_KIND_AND_NAME =
      Comparator.<Installed>comparingInt(each -> PluginType.ALL.indexOf(each.kind()))
          .thenComparing(each -> fold(each.plugin().name()));

  private final List<Installed> installed;
  private final List<Path> places;

  /**
   * Plugins that were found in the given places.
   *
   * @throws org.alphorn.api.card.BadInputException if two of one kind share a name
   */
  public Plugins(List<Installed> found, List<Path> places) {
    this.installed = found.stream().sorted(BY_KIND_AND_NAME).toList();
    this.places = List.copyOf(places);
    var report = new ProblemReport("the set of plugins");
    for (int i = 1; i < installed.size(); i++) {
      Installed first = installed.get(i - 1);
      Installed second = installed.get(i);
      if (BY_KIND_AND_NAME.compare(first, second) == 0) {
        report.add(
            Source.NOWHERE,
            "The %s \"%s\" is installed twice: %s and %s. Remove or rename one."
                .formatted(first.kind().label(), first.plugin().name(), first.jar(), second.jar()));
      }
    }
    report.refuseIfAny();
  }

  /**
   * The built-in plugins and those in some places, each a jar or a folder of jars. What cannot be
   * loaded is left out with a warning, so that it stops only the runs that need it.
   */
  public static Plugins discover(List<Path> places, Consumer<String> warnings) {
    Set<Path> jars = new LinkedHashSet<>();
    for (Path place : places) {
      try {
        jars.addAll(jarsAt(place));
      } catch (IOException error) {
        warnings.accept("No plugins from " + place + ": " + FileErrors.describe(error) + ".");
      }
    }
    List<Installed> found = new ArrayList<>(PluginLoader.builtIn());
    Set<Path> loaded = new LinkedHashSet<>();
    for (Path jar : jars) {
      try {
        if (loaded.add(jar.toRealPath())) {
          found.addAll(PluginLoader.in(jar));
        }
      } catch (PluginLoader.TooNew later) {
        warnings.accept(
            "Left out the plugin jar %s: %s. Upgrade Alphorn, or take an older plugin."
                .formatted(jar, later.getMessage()));
      } catch (IOException | ServiceConfigurationError | LinkageError | RuntimeException broken) {
        String cause = broken.getCause() == null ? "" : ", caused by " + broken.getCause();
        warnings.accept(
            "Left out the broken plugin jar %s (%s%s). Rebuild or remove it."
                .formatted(jar, broken, cause));
      }
    }
    return new Plugins(found, places);
  }

  /** Returns these plugins and one more, which replaces any of the same type and name. */
  public Plugins with(Plugin plugin) {
    List<Installed> all = new ArrayList<>(installed);
    for (PluginType<?> kind : PluginType.ALL) {
      if (kind.contract().isInstance(plugin)) {
        var added = new Installed(kind, plugin, PluginLoader.NO_VERSION, PluginLoader.BUILT_IN);
        all.removeIf(each -> BY_KIND_AND_NAME.compare(each, added) == 0);
        all.add(added);
      }
    }
    return new Plugins(all, places);
  }

  /** The version of Alphorn itself, and so of the built-in plugins. */
  public static String alphornVersion() {
    return PluginLoader.launcherVersion();
  }

  /** The jar of the plugin in whose code, or below whose call, something was thrown. */
  public static Optional<String> blamedFor(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .map(frame -> String.valueOf(frame.getClassLoaderName()))
        .filter(name -> name.startsWith(PluginLoader.NAME_PREFIX))
        .map(name -> name.substring(PluginLoader.NAME_PREFIX.length()))
        .findFirst();
  }

  /** The jars that hold plugins of these kinds. */
  public List<Path> jars(Set<PluginType<?>> kinds) {
    return installed.stream()
        .filter(each -> kinds.contains(each.kind()) && !each.jar().equals(PluginLoader.BUILT_IN))
        .map(each -> Path.of(each.jar()))
        .distinct()
        .toList();
  }

  public List<Installed> installed() {
    return installed;
  }

  public <P extends Plugin> List<P> all(PluginType<P> kind) {
    return installed.stream()
        .filter(each -> each.kind().equals(kind))
        .map(each -> kind.contract().cast(each.plugin()))
        .toList();
  }

  public List<String> names(PluginType<?> kind) {
    return all(kind).stream().map(Plugin::name).toList();
  }

  public <P extends Plugin> Optional<P> find(PluginType<P> kind, String name) {
    return all(kind).stream().filter(plugin -> plugin.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Sentences that list the plugins of a kind and say how to add one. */
  public String offer(PluginType<?> kind) {
    List<String> names = names(kind);
    return "Installed: %s. Jars are looked for %son ALPHORN_PLUGIN_PATH and in each --plugin-dir."
        .formatted(
            names.isEmpty() ? "none" : String.join(", ", names),
            places.stream().map(place -> "in " + place + ", ").collect(Collectors.joining()));
  }

  private static List<Path> jarsAt(Path place) throws IOException {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    try (var files = Files.list(place)) {
      return files.filter(file -> fold(file.toString()).endsWith(".jar")).sorted().toList();
    }
  }
}
