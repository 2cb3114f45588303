package org.alphorn.launcher.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as any editor may have saved it. */
public final class TextFile {
  private TextFile() {}

  /** The decoded and {@linkplain #tidy tidied} text of a file or a pipe. */
  public static String read(Path file, int maxMebibytes) {
    if (Files.isDirectory(file)) {
      throw cannotStart(file + " is a folder. Name a file.");
    }
    int maxBytes = maxMebibytes << 20;
    byte[] bytes;
    try (var stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(maxBytes + 1);
    } catch (IOException error) {
      throw cannotStart(FileErrors.describe(error) + ". Name a file that you can read.");
    }
    if (bytes.length > maxBytes) {
      throw cannotStart(
          file + " is over the limit of " + maxMebibytes + " MiB. Is it the right file?");
    }
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw cannotStart(file + " is not plain text. Save it as UTF-8 text.");
    }
    return tidy(text);
  }

  /**
   * Undoes what word processors and web pages do to text: byte-order marks and other invisible
   * characters, line ends, special spaces, minus signs, and quotes other than apostrophes.
   */
  public static String tidy(String text) {
    return text.replaceAll("[\\p{Cf}\\x1A]", "")
        .replaceAll("\\R", "\n")
        .replaceAll("\\p{Zs}", " ")
        .replace('−', '-')
        .replaceAll("[“”„]", "\"")
        .replaceAll("(?<!\\p{L})[‘’‚]|[‘’](?!\\p{L})", "'");
  }

  private static String decode(byte[] bytes) {
    // UTF-16 starts with its byte-order mark, or else with a character that has a zero byte.
    if (bytes.length >= 2) {
      if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
        return new String(bytes, UTF_16BE);
      }
      if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
        return new String(bytes, UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252")); // Latin-1, plus quotes
    }
  }
}
