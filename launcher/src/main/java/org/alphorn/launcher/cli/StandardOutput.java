package org.alphorn.launcher.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output that ignores a closed pipe, since a reader such as {@code head} may stop early.
 * Any other error, such as a full disk, is thrown.
 */
public final class StandardOutput extends OutputStream {
  /** The bits of a Unix file mode that give the kind of file, and two of their values. */
  private static final int KIND = 0xF000;

  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      if (!isPipe()) {
        throw failure;
      }
    }
  }

  /**
   * Returns whether standard output is a pipe or a socket. The exception cannot tell, since Java
   * gives its cause only as text in the user's language.
   */
  private static boolean isPipe() {
    try {
      int kind = (Integer) Files.getAttribute(Path.of("/dev/fd/1"), "unix:mode") & KIND;
      return kind == PIPE || kind == SOCKET;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
