package org.alphorn.api.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs from outside the clone. Without it the test skips, except in CI. */
public final class Requirements {
  private Requirements() {}

  /** A file of the shared material beside the clone. */
  public static Path sharedFile(String name) {
    Path file = Path.of(System.getProperty("alphorn.shared", "../shared"), name).normalize();
    require(Files.exists(file), file + " is absent");
    return file;
  }

  public static void require(boolean present, String whatIsMissing) {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertTrue(present, whatIsMissing);
    }
    assumeTrue(present, whatIsMissing);
  }
}
