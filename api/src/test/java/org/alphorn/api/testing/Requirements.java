package org.alphorn.api.testing;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/** What a test needs from outside the clone. Without it the test skips, except in CI. */
public final class Requirements {
  private Requirements() {}

  /**
   * A file of the shared material beside the clone. Only a JUnit Jupiter test can skip this way:
   * jqwik reports an error.
   */
  public static Path sharedFile(String name) {
    logCallingTest();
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

  /** Lists the test for .ci/run, which then runs it again without the shared material. */
  private static void logCallingTest() {
    String log = System.getProperty("alphorn.sharedLog");
    if (log == null) {
      return;
    }
    StackWalker.StackFrame outermost =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(
                frames ->
                    frames
                        .filter(
                            frame -> frame.getClassName().matches("org\\.(alphorn|example)\\..*"))
                        .reduce((inner, outer) -> outer))
            .orElseThrow();
    // A call from a fixture or from a source of arguments concerns the whole class.
    boolean isTest =
        Stream.of(outermost.getDeclaringClass().getDeclaredMethods())
            .filter(method -> method.getName().equals(outermost.getMethodName()))
            .anyMatch(method -> AnnotationSupport.isAnnotated(method, Testable.class));
    String test = outermost.getClassName() + (isTest ? "#" + outermost.getMethodName() : "");
    try {
      Files.writeString(
          Path.of(log), Path.of("").toAbsolutePath() + "\t" + test + "\n", CREATE, APPEND);
    } catch (IOException trouble) {
      throw new UncheckedIOException(trouble);
    }
  }
}
