package org.alphorn.kernel.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.warmup.AdaptedSampling;

/** The file of a warm-up, as {@code --warm-up}, {@code .grid1} and {@code .grid2} name it. */
public final class WarmUpFile {
  static final Format FORMAT = new Format("warm-up", 2);

  /** What the file holds, with a description of each channel. */
  record Contents(RunIdentity identity, List<String> channels, AdaptedSampling sampling) {}

  private final Path file;
  private final RunIdentity identity;
  private final Physics physics;
  private final Optional<AdaptedSampling> found;

  /**
   * Opens a file, and reads it if it exists.
   *
   * @param identity all that the run's weights depend on
   * @throws org.alphorn.api.card.BadInputException if it does not fit the run, or cannot be written
   */
  public WarmUpFile(Path file, RunIdentity identity, Physics physics) throws IOException {
    this.file = file;
    this.identity = identity;
    this.physics = physics;
    if (Files.isDirectory(file)) {
      throw Format.refusal(file, "is a folder. Name a file for the warm-up.");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.exists(file) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw Format.refusal(
          file, "cannot be written. Name a file in a folder that you may write to.");
    }
    found =
        Files.exists(file)
            ? Optional.of(checked(read(FORMAT.read(file).contents())))
            : Optional.empty();
  }

  /** Returns the warm-up that the file held when it was opened. */
  public Optional<AdaptedSampling> found() {
    return found;
  }

  public void save(AdaptedSampling sampling) throws IOException {
    FORMAT.write(file, out -> write(out, identity, physics, sampling));
  }

  /** Writes such a file to a stream, closes that, and returns the file's checksum. */
  public static int write(
      OutputStream file, RunIdentity identity, Physics physics, AdaptedSampling sampling)
      throws IOException {
    return FORMAT.writer(file).finish(out -> write(out, identity, physics, sampling));
  }

  private static void write(
      Encoder out, RunIdentity identity, Physics physics, AdaptedSampling sampling) {
    SumsLayout.write(out, identity);
    out.writeList(describeChannels(physics), out::writeText);
    SamplingLayout.write(out, sampling);
  }

  /** Returns the identity of the run that made a file. */
  public static RunIdentity identityIn(Path file) throws IOException {
    return SumsLayout.readIdentity(FORMAT.read(file).contents());
  }

  static Contents read(Decoder in) {
    return new Contents(
        SumsLayout.readIdentity(in),
        in.readList(in::readText),
        SamplingLayout.readAdaptedSampling(in));
  }

  /** Returns a number that tells apart runs whose plugins give other channels for one card. */
  static int channelHash(Physics physics) {
    return describeChannels(physics).hashCode();
  }

  private AdaptedSampling checked(Contents stored) {
    identity.require(
        stored.identity(),
        file,
        "is the warm-up of other physics. Change the card, or name a new file.");
    if (!stored.channels().equals(describeChannels(physics))) {
      throw Format.refusal(
          file,
          "was made with plugins that give other channels. Use those, or name a new file."
              + identity.describeChangedPlugins(stored.identity()));
    }
    return stored.sampling();
  }

  private static List<String> describeChannels(Physics physics) {
    return physics.channels().stream()
        .map(
            each ->
                "%s; %s helicities; %s coordinates"
                    .formatted(
                        each.subprocessClass(),
                        each.integrand().helicityChoices(),
                        each.coordinates().size()))
        .toList();
  }
}
