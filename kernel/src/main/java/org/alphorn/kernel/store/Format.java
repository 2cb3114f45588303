package org.alphorn.kernel.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.alphorn.api.card.BadInputException;

/**
 * A kind of stored file: a line that names it, a version, the contents, and a checksum of all that.
 */
public record Format(String name, int version) {
  /** The file appears whole or not at all. */
  public void write(Path file, Consumer<Encoder> contents) throws IOException {
    var encoder = new Encoder(heading());
    encoder.integer(version);
    contents.accept(encoder);
    encoder.integer(checksum(encoder.bytes()));
    Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.write(part, encoder.bytes(), CREATE_NEW, SYNC);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /**
   * The contents of a file.
   *
   * @throws BadInputException if it is of another kind, damaged, or from a later version
   */
  public Decoder read(Path file) throws IOException {
    byte[] heading = heading();
    try (var stream = Files.newInputStream(file)) {
      if (!Arrays.equals(stream.readNBytes(heading.length), heading)) {
        throw refusal(file, "is not an Alphorn " + name + ". Name one that is, or a new file.");
      }
    }
    var bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    int end = bytes.limit() - Integer.BYTES;
    if (end < heading.length + Integer.BYTES
        || bytes.getInt(end) != checksum(Arrays.copyOf(bytes.array(), end))) {
      throw refusal(
          file, "is damaged or cut short. Copy it again, or delete it to have it remade.");
    }
    if (bytes.position(heading.length).getInt() > version) {
      throw refusal(file, "is from a later Alphorn. Use that, or name a new file.");
    }
    return new Decoder(bytes);
  }

  public static BadInputException refusal(Path file, String causeAndCure) {
    return new BadInputException("", "Cannot start: " + file + " " + causeAndCure);
  }

  private byte[] heading() {
    return ("Alphorn " + name + "\n").getBytes(US_ASCII);
  }

  private static int checksum(byte[] bytes) {
    var checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
