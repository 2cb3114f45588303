package org.alphorn.api.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Where a run's files go. A file gets its name only when the whole run has been written. */
public interface OutputFolder {
  /**
   * Opens a buffered stream to a new file, whose name must not contain a folder. The caller closes
   * the stream.
   */
  OutputStream create(String fileName) throws IOException;

  /** Writes a whole file in UTF-8. */
  default void write(String fileName, String text) throws IOException {
    try (OutputStream out = create(fileName)) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
