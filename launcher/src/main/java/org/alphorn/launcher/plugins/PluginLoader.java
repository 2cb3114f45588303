package org.alphorn.launcher.plugins;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.jar.Attributes.Name.IMPLEMENTATION_VERSION;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.alphorn.api.Plugin;
import org.alphorn.launcher.input.Resource;

/**
 * The class loader of one jar. It shows the JDK and the API and nothing else, so a plugin can bring
 * its own version of any library.
 */
final class PluginLoader extends URLClassLoader {
  private static final String API = Plugin.class.getPackageName() + ".";

  /** The start of a loader's name, which the jar's path follows. Stack traces keep that name. */
  static final String NAME_PREFIX = "plugin ";

  static final String BUILT_IN = "built in";

  static final String NO_VERSION = "unknown";

  /** The manifest's entry for the oldest Alphorn that a jar works with. Without it, any will do. */
  private static final String NEEDS = "Alphorn-Api-Version";

  /** A jar that was made for a later Alphorn. */
  static final class TooNew extends IOException {
    TooNew(String needed) {
      super("it needs the API of Alphorn " + needed + ", but this is " + launcherVersion());
    }
  }

  private PluginLoader(Path jar) throws IOException {
    super(NAME_PREFIX + jar, new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
  }

  /** The plugins on the launcher's own class path. */
  static List<Installed> builtIn() {
    return load(PluginLoader.class.getClassLoader(), launcherVersion(), BUILT_IN);
  }

  /** The plugins of a jar. Their loader stays open for as long as they are in use. */
  static List<Installed> in(Path jar) throws IOException {
    try (var file = new JarFile(jar.toFile())) {
      var attributes = requireNonNullElse(file.getManifest(), new Manifest()).getMainAttributes();
      String needed = requireNonNullElse(attributes.getValue(NEEDS), "0").strip();
      if (Version.parse(needed).compareTo(Version.parse(launcherVersion())) > 0) {
        throw new TooNew(needed);
      }
      String version = requireNonNullElse(attributes.getValue(IMPLEMENTATION_VERSION), NO_VERSION);
      return load(new PluginLoader(jar), version, jar.toString());
    }
  }

  static String launcherVersion() {
    return Resource.text(PluginLoader.class, "version.txt").strip();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return name.startsWith(API)
        ? Plugin.class.getClassLoader().loadClass(name)
        : super.findClass(name);
  }

  private static List<Installed> load(ClassLoader loader, String version, String jar) {
    List<Installed> found = new ArrayList<>();
    for (PluginType<?> kind : PluginType.ALL) {
      for (Plugin plugin : ServiceLoader.load(kind.contract(), loader)) {
        // Runs that do not use a plugin still call these, so they must fail here or never.
        requireNonNull(plugin.name(), "a plugin has no name");
        requireNonNull(plugin.description(), "a plugin has no description");
        requireNonNull(plugin.settings(), "a plugin has no list of settings");
        found.add(new Installed(kind, plugin, version, jar));
      }
    }
    return found;
  }
}
