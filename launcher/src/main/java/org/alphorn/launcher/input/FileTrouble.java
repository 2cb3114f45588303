package org.alphorn.launcher.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for failed file operations; the JDK's commonest messages hold nothing but a path. */
public final class FileTrouble {
  private FileTrouble() {}

  public static String describe(IOException trouble) {
    String message = Objects.requireNonNullElse(trouble.getMessage(), trouble.toString());
    if (trouble instanceof NoSuchFileException) {
      return message + " does not exist";
    } else if (trouble instanceof AccessDeniedException) {
      return "permission for " + message + " is denied";
    } else if (trouble instanceof FileAlreadyExistsException) {
      return "the file " + message + " is in the way";
    }
    return message.matches(".*(No space left|quota exceeded|File too large).*")
        ? "there is no room for the run's files (" + message + "). Free some space"
        : message;
  }
}
