package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.alphorn.api.card.BadInputException;

/**
 * A kind of stored file: a line that names it, a version, a body that may be too long for memory,
 * the contents that describe it, their length, and a checksum of all that.
 */
public record Format(String name, int version) {
  private static final int TAIL = 2 * Integer.BYTES;
  private static final int BUFFER = 1 << 16;

  /** A file whose checksum holds. */
  record Stored(Decoder contents, long bodyStart, long bodyBytes, int checksum) {}

  /** Writes a file whose body is streamed before its contents are known. */
  static final class Writer {
    private final CheckedOutputStream out;

    private Writer(OutputStream stream) {
      out = new CheckedOutputStream(stream, new CRC32C());
    }

    OutputStream body() {
      return out;
    }

    /** Closes the stream, and returns the checksum. */
    int finish(Consumer<Encoder> contents) throws IOException {
      byte[] bytes = Encoder.bytesOf(contents);
      try (var data = new DataOutputStream(out)) {
        data.write(bytes);
        data.writeInt(bytes.length);
        int checksum = (int) out.getChecksum().getValue();
        data.writeInt(checksum);
        return checksum;
      }
    }
  }

  Writer writer(OutputStream stream) throws IOException {
    var writer = new Writer(stream);
    writer.out.write(heading());
    writer.out.write(ByteBuffer.allocate(Integer.BYTES).putInt(version).array());
    return writer;
  }

  /** Writes a file without a body. It appears whole or not at all. */
  void write(Path file, Consumer<Encoder> contents) throws IOException {
    Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try (var stream = Files.newOutputStream(part, CREATE_NEW, SYNC)) {
      writer(stream).finish(contents);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /**
   * Checks a whole file.
   *
   * @throws BadInputException if it is of another kind, damaged, or from a later version
   */
  Stored read(Path file) throws IOException {
    byte[] heading = heading();
    int start = heading.length + Integer.BYTES;
    long size = Files.size(file);
    try (var checked =
            new CheckedInputStream(
                new BufferedInputStream(Files.newInputStream(file), BUFFER), new CRC32C());
        var in = new DataInputStream(checked)) {
      if (!Arrays.equals(in.readNBytes(heading.length), heading)) {
        throw refusal(file, "is not an Alphorn " + name + " file. Name one that is.");
      } else if (size < start + TAIL) {
        throw damaged(file);
      }
      int storedVersion = in.readInt();
      in.skipNBytes(size - start - TAIL);
      int length = in.readInt();
      int checksum = (int) checked.getChecksum().getValue();
      if (in.readInt() != checksum) {
        throw damaged(file);
      } else if (storedVersion > version) {
        throw refusal(file, "is from a later Alphorn. Use that version.");
      }
      long bodyBytes = size - start - length - TAIL;
      try (var again = Files.newInputStream(file)) {
        again.skipNBytes(start + bodyBytes);
        return new Stored(
            new Decoder(again.readNBytes(length), storedVersion), start, bodyBytes, checksum);
      }
    }
  }

  public static BadInputException refusal(Path file, String causeAndCure) {
    return BadInputException.cannotStart(file + " " + causeAndCure);
  }

  static BadInputException damaged(Path file) {
    return refusal(file, "is damaged or cut short. Copy it again, or make it anew.");
  }

  private byte[] heading() {
    return ("Alphorn " + name + "\n").getBytes(US_ASCII);
  }
}
