package org.alphorn.launcher.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;

/** Hashes that tell whether a stored validation run is still that of this code and card. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns the hash of Alphorn's own jar and of the plugins that can change a cross section. */
  public static String ofCode(Plugins plugins) throws IOException {
    List<Path> jars =
        new ArrayList<>(
            plugins.jars(
                Set.of(
                    PluginType.PROCESS, PluginType.MAPPER, PluginType.DECAYER, PluginType.CUTS)));
    try {
      jars.add(
          Path.of(Fingerprint.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException notAFile) {
      throw new IOException(notAFile);
    }
    return ofJars(jars);
  }

  /**
   * Returns the hash of the classes and resources in some jars or class folders. Dates and the
   * build's metadata are left out, so that building the same sources again changes nothing.
   */
  static String ofJars(List<Path> jars) throws IOException {
    List<String> parts = new ArrayList<>();
    for (Path jar : jars) {
      if (Files.isDirectory(jar)) {
        parts.add(ofTree(jar));
      } else {
        try (var contents = FileSystems.newFileSystem(jar)) {
          parts.add(ofTree(contents.getPath("/")));
        }
      }
    }
    return of(parts.stream().sorted().toList());
  }

  static String ofFile(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  static String of(List<String> parts) {
    return of(String.join("\n", parts).getBytes(UTF_8));
  }

  private static String ofTree(Path root) throws IOException {
    List<String> parts = new ArrayList<>();
    try (var tree = Files.walk(root)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        Path name = root.relativize(file);
        if (!name.startsWith("META-INF") || name.startsWith("META-INF/services")) {
          parts.add(name + " " + ofFile(file));
        }
      }
    }
    return of(parts);
  }

  private static String of(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }
}
