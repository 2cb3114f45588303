package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The C++ source of the main program for Pythia 8. */
final class MainProgram {
  static final String NAME = PythiaExporter.STEM + ".cc";

  private MainProgram() {}

  static String source() throws IOException {
    try (InputStream in = Objects.requireNonNull(MainProgram.class.getResourceAsStream(NAME))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
