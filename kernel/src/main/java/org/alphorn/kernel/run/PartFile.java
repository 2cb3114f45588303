package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.result.Estimate;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.unweighting.CandidateReader;
import org.alphorn.kernel.warmup.WarmUpFile;

/** A part's events as rows of candidates, from which any output can be written, and its sums. */
public final class PartFile {
  public static final String NAME = "part.events";

  private static final Format FORMAT = new Format("part", 2);

  public final PartLabel label;
  final Path path;
  final int channels;
  final long events;
  private final Format.Stored stored;

  /** Checks the one in a folder. */
  public PartFile(Path folder) throws IOException {
    path = folder.resolve(NAME);
    if (!Files.isRegularFile(path)) {
      throw Format.refusal(
          folder,
          "holds no finished part. Name the folders of runs with --job, and resume those that have stopped.");
    }
    stored = FORMAT.read(path);
    label = PartLabel.read(stored.contents());
    channels = stored.contents().integer();
    events = stored.contents().count();
  }

  static void write(
      OutputFolder folder,
      PartLabel label,
      Setup setup,
      Ledger ledger,
      Delivery.Supply events,
      long count)
      throws IOException {
    Format.Writer file = FORMAT.writer(folder.create(NAME));
    events.feed(
        batches -> {
          while (batches.hasNext()) {
            file.body().write(batches.next().bytes());
          }
        });
    file.finish(
        out -> {
          label.write(out);
          out.integer(WarmUpFile.channelHash(setup));
          out.count(count);
          out.number(ledger.overweightShare);
          out.number(ledger.maxWeightPb);
          out.count(ledger.warmUpTrials);
          ledger.writeTimes(out);
          ledger.writeSums(out);
        });
  }

  /** Adds its sums, once, to those of a sample of so many events. */
  void addTo(Ledger ledger, long total) {
    add(stored.contents(), ledger, total);
  }

  private void add(Decoder in, Ledger ledger, long total) {
    ledger.overweightShare += in.number() * (double) events / (double) Math.max(1, total);
    ledger.maxWeightPb = Math.max(ledger.maxWeightPb, in.number());
    ledger.warmUpTrials += in.count();
    ledger.addTimes(in);
    ledger.addSums(in);
  }

  /** Its own cross section, by a ledger that is still empty. To be asked before {@link #addTo}. */
  Estimate estimate(Ledger empty) {
    add(stored.contents().fork(), empty, events);
    return empty.estimate();
  }

  /** Its events, without the memory that its sums take. */
  Delivery.Supply supply(int vectors) {
    Path file = path;
    long start = stored.bodyStart();
    long count = events;
    return intake -> {
      try (var rows = FileChannel.open(file)) {
        intake.take(new CandidateReader(rows.position(start), vectors, count, 0));
      }
    };
  }
}
