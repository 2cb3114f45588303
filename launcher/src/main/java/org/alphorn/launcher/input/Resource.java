package org.alphorn.launcher.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Texts that are packed with the launcher. */
public final class Resource {
  private Resource() {}

  /** Returns the text of a resource in the package of a class. */
  public static String text(Class<?> neighbour, String name) {
    try (var in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
