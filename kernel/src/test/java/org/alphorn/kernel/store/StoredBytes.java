package org.alphorn.kernel.store;

import java.io.IOException;
import java.nio.file.Path;

/** Makes files in the frame of a stored format, for tests outside this package. */
public final class StoredBytes {
  private StoredBytes() {}

  public static void writeEmpty(Path file, String format, int version) throws IOException {
    new Format(format, version).write(file, out -> {});
  }
}
