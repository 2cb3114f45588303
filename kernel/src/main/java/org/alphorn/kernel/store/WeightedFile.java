package org.alphorn.kernel.store;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.identity.ProductionKey;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.warmup.AdaptedSampling;

/**
 * The file of weighted events that {@code generate} leaves. An event there is little more than a
 * seed, so it needs the grids that it was drawn with.
 */
public final class WeightedFile {
  /** The ending of the file's name. */
  public static final String EVENTS = ".wgt";

  /**
   * The endings of the warm-up files beside it: with the grids of the run, and with those grids
   * refined by the run.
   */
  public static final String FIRST_GRIDS = ".grid1";

  public static final String LAST_GRIDS = ".grid2";

  private static final Format FORMAT = new Format("weighted events", 2);

  /**
   * What follows the events in the file.
   *
   * @param gridChecksum the checksum of the warm-up file that the events were drawn with
   * @param unitTrials turns their weights into pb
   * @param estimators one for each channel
   */
  public record Description(
      RunIdentity identity,
      int gridChecksum,
      long seed,
      int unitTrials,
      long warmUpTrials,
      List<ProductionKey> channels,
      List<CrossSectionEstimator> estimators) {}

  private final Path path;
  private final Path gridFile;
  private final Format.Stored stored;
  private final Description description;

  /**
   * Opens the file whose name starts with a stem.
   *
   * @throws org.alphorn.api.card.BadInputException if it is damaged
   */
  public WeightedFile(Path folder, String stem) throws IOException {
    path = folder.resolve(stem + EVENTS);
    gridFile = folder.resolve(stem + FIRST_GRIDS);
    stored = FORMAT.read(path);
    Decoder in = stored.contents();
    description =
        new Description(
            SumsLayout.readIdentity(in),
            in.readInt(),
            in.readLong(),
            in.readInt(),
            in.readLong(),
            in.readList(() -> new ProductionKey(in.readText(), in.readText(), in.readDouble())),
            in.readList(() -> SumsLayout.readEstimator(in)));
  }

  /** Writes such a file to a stream, and closes that. */
  public static void write(OutputStream stream, WeightedSpool events, Description description)
      throws IOException {
    Format.Writer file = FORMAT.writer(stream);
    events.copyTo(file.body());
    file.finish(
        out -> {
          SumsLayout.write(out, description.identity());
          out.writeInt(description.gridChecksum());
          out.writeLong(description.seed());
          out.writeInt(description.unitTrials());
          out.writeLong(description.warmUpTrials());
          out.writeList(
              description.channels(),
              channel -> {
                out.writeText(channel.subprocessClass());
                out.writeText(channel.key());
                out.writeDouble(channel.rate());
              });
          out.writeList(description.estimators(), estimator -> SumsLayout.write(out, estimator));
        });
  }

  public Path path() {
    return path;
  }

  public Description description() {
    return description;
  }

  public long count() {
    return stored.bodyBytes() / WeightedSpool.EVENT_BYTES;
  }

  /**
   * Reads the grids that the events were drawn with.
   *
   * @throws org.alphorn.api.card.BadInputException if the file beside this one holds others
   */
  public AdaptedSampling grids() throws IOException {
    Format.Stored grids = WarmUpFile.FORMAT.read(gridFile);
    if (grids.checksum() != description.gridChecksum()) {
      throw Format.refusal(
          gridFile,
          "does not hold the grids that "
              + path
              + " was made with. Put back those, or generate again.");
    }
    return WarmUpFile.read(grids.contents()).sampling();
  }

  public Reader open() throws IOException {
    return new Reader();
  }

  /** Reads the events in batches. */
  public final class Reader implements Iterator<List<WeightedEvent>>, Closeable {
    public static final int BATCH = 1 << 14;

    private final DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
    private long left = count();

    private Reader() throws IOException {
      in.skipNBytes(stored.bodyStart());
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public List<WeightedEvent> next() {
      List<WeightedEvent> batch = new ArrayList<>();
      try {
        for (; left > 0 && batch.size() < BATCH; left--) {
          batch.add(WeightedSpool.read(in));
        }
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
      return batch;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
