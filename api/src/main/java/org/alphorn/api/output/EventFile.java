package org.alphorn.api.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;

/** A file of events, with gzip if the card asks for it. */
public record EventFile(String plainName, boolean compressed) {
  public static final Setting<Boolean> COMPRESS =
      Setting.of("compress", "Whether event files are compressed with gzip", ValueType.flag())
          .byDefault(false);

  public static EventFile of(String plainName, RunCard card) {
    return new EventFile(plainName, card.get(COMPRESS));
  }

  /** Returns the file's name, which ends in {@code .gz} if the file is compressed. */
  public String name() {
    return compressed ? plainName + ".gz" : plainName;
  }

  /** Creates the file in a folder. The caller closes the stream. */
  public OutputStream create(OutputFolder folder) throws IOException {
    return compressed ? new QuickGzipStream(folder.create(name())) : folder.create(name());
  }

  /** Gzip at its fastest level. Events are mostly random digits, so a higher level gains little. */
  private static final class QuickGzipStream extends GZIPOutputStream {
    QuickGzipStream(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
