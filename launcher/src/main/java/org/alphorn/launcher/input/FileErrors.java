package org.alphorn.launcher.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Messages for failed file operations; the JDK's commonest messages hold nothing but a path. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(IOException error) {
    String message = Objects.requireNonNullElse(error.getMessage(), error.toString());
    if (error instanceof NoSuchFileException) {
      return message + " does not exist";
    } else if (error instanceof AccessDeniedException) {
      return "permission for " + message + " is denied";
    } else if (error instanceof FileAlreadyExistsException) {
      return "the file " + message + " is in the way";
    }
    return message.matches(".*(No space left|quota exceeded|File too large).*")
        ? "there is no room for the run's files (" + message + "). Free some space"
        : message;
  }
}
