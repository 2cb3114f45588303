package org.alphorn.kernel.warmup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Format;

/**
 * The grids of a run, and all else that its warm-up has found, as they are stored.
 *
 * @param channels a description of each
 */
public record WarmUpFile(RunIdentity physics, List<String> channels, Findings findings) {
  public static final Format FORMAT = new Format("warm-up", 2);

  public static WarmUpFile of(RunIdentity physics, Setup setup, Findings findings) {
    return new WarmUpFile(physics, describeChannels(setup), findings);
  }

  /** The findings for a card; empty if the file does not exist yet, but can be written. */
  public static Optional<Findings> open(Path file, RunIdentity physics, Setup setup)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw Format.refusal(file, "is a folder. Name a file for the warm-up.");
    } else if (!Files.exists(file)) {
      Path folder = file.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
        throw Format.refusal(
            file, "cannot be written. Name a file in a folder that you may write to.");
      }
      return Optional.empty();
    }
    WarmUpFile stored = read(FORMAT.read(file).contents());
    physics.require(
        stored.physics,
        file,
        "is the warm-up of other physics. Change the card, or name a new file.");
    if (!stored.channels.equals(describeChannels(setup))) {
      throw Format.refusal(
          file,
          "was made with plugins that give other channels. Use those, or name a new file."
              + physics.suspects(stored.physics));
    }
    return Optional.of(stored.findings);
  }

  /** What the warm-up in a file belongs to. */
  public static RunIdentity identityIn(Path file) throws IOException {
    return RunIdentity.read(FORMAT.read(file).contents());
  }

  public static WarmUpFile read(Decoder in) {
    return new WarmUpFile(RunIdentity.read(in), in.list(in::text), Findings.read(in));
  }

  /** Returns the checksum. */
  public int store(OutputStream file) throws IOException {
    return FORMAT.writer(file).finish(this::write);
  }

  public void write(Encoder out) {
    physics.write(out);
    out.list(channels, out::text);
    findings.write(out);
  }

  private static List<String> describeChannels(Setup setup) {
    List<List<String>> coordinates = setup.coordinates();
    return IntStream.range(0, coordinates.size())
        .mapToObj(
            i ->
                "%s; %s helicities; %s coordinates"
                    .formatted(
                        setup.integrands.get(i).channel().subprocessClass(),
                        setup.integrands.get(i).helicityChoices(),
                        coordinates.get(i).size()))
        .toList();
  }

  /** Tells runs apart whose plugins give other channels for one card. */
  public static int channelHash(Setup setup) {
    return describeChannels(setup).hashCode();
  }
}
