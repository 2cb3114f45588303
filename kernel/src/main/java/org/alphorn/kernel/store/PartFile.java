package org.alphorn.kernel.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.Sampled;

/**
 * The file that one job of a farm leaves: its events as rows of candidates, from which any output
 * can be written, and its sums.
 */
public final class PartFile {
  public static final String NAME = "part.events";

  private static final Format FORMAT = new Format("part", 2);

  /** What a part says of its run, besides its label and its events. */
  public record Totals(
      double overweightShare,
      double maxWeightPb,
      long warmUpTrials,
      StageTimes times,
      Sampled sampled) {}

  private final Path path;
  private final Format.Stored stored;
  private final PartLabel label;
  private final int channelHash;
  private final long events;

  /**
   * Opens the part file in a folder.
   *
   * @throws org.alphorn.api.card.BadInputException if there is none, or if it is damaged
   */
  public PartFile(Path folder) throws IOException {
    path = folder.resolve(NAME);
    if (!Files.isRegularFile(path)) {
      throw Format.refusal(
          folder,
          "holds no finished part. Name the folders of runs with --job, and resume those that have stopped.");
    }
    stored = FORMAT.read(path);
    Decoder in = stored.contents();
    label =
        new PartLabel(
            new FarmJob(in.readInt(), in.readInt()),
            SumsLayout.readIdentity(in),
            in.readList(in::readText),
            in.readText());
    channelHash = in.readInt();
    events = in.readLong();
  }

  /** Writes a part file into a folder. A part that only integrates has no events. */
  public static void write(
      OutputFolder folder,
      PartLabel label,
      Physics physics,
      Totals totals,
      Optional<StoredEvents> events)
      throws IOException {
    Format.Writer file = FORMAT.writer(folder.create(NAME));
    if (events.isPresent()) {
      try (var batches = events.get().open()) {
        while (batches.hasNext()) {
          file.body().write(CandidateSpool.bytes(batches.next()));
        }
      }
    }
    file.finish(
        out -> {
          out.writeInt(label.job().number());
          out.writeInt(label.job().count());
          SumsLayout.write(out, label.identity());
          out.writeList(label.assignments(), out::writeText);
          out.writeText(label.cardFolder());
          out.writeInt(WarmUpFile.channelHash(physics));
          out.writeLong(events.map(StoredEvents::count).orElse(0L));
          out.writeDouble(totals.overweightShare());
          out.writeDouble(totals.maxWeightPb());
          out.writeLong(totals.warmUpTrials());
          SumsLayout.write(out, totals.times());
          SumsLayout.write(out, totals.sampled());
        });
  }

  public Path path() {
    return path;
  }

  public PartLabel label() {
    return label;
  }

  public boolean hasChannelsOf(Physics physics) {
    return channelHash == WarmUpFile.channelHash(physics);
  }

  /** Reads the part's totals, given physics with the same channels. */
  public Totals totals(Physics physics) {
    Decoder in = stored.contents().fork();
    return new Totals(
        in.readDouble(),
        in.readDouble(),
        in.readLong(),
        SumsLayout.readTimes(in),
        SumsLayout.readSampled(in, physics.channels().size(), List.of()));
  }

  public StoredEvents events(Physics physics) {
    return new StoredEvents(
        path, stored.bodyStart(), physics.vectors(), events, 0, Optional.empty());
  }
}
