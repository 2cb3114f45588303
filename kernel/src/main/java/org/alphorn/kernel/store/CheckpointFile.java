package org.alphorn.kernel.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.physics.Physics;

/** The file that holds a run's latest {@link Checkpoint}. */
public final class CheckpointFile {
  /** The file's name in the run's scratch folder. */
  public static final String NAME = "checkpoint";

  private static final Format FORMAT = new Format("checkpoint", 2);

  private final Path file;
  private final RunIdentity identity;
  private final int channelHash;
  private final double intervalSeconds;
  private Optional<Checkpoint> found = Optional.empty();
  private Optional<String> warning = Optional.empty();
  private double lastSaved = Clocks.now().wall();

  /**
   * Opens the checkpoint file in a folder, and reads it if it exists.
   *
   * @param identity all that the run's events depend on
   * @param intervalSeconds the time between two checkpoints of the main run
   * @throws org.alphorn.api.card.BadInputException if it is damaged or belongs to another card
   */
  public CheckpointFile(
      Path scratchFolder, Physics physics, RunIdentity identity, double intervalSeconds)
      throws IOException {
    file = scratchFolder.resolve(NAME);
    this.identity = identity;
    channelHash = WarmUpFile.channelHash(physics);
    this.intervalSeconds = intervalSeconds;
    if (Files.exists(file)) {
      Decoder in = FORMAT.read(file).contents();
      RunIdentity stored = SumsLayout.readIdentity(in);
      identity.require(
          stored, file, "belongs to another card. Resume with that one, or choose another --out.");
      if (in.readInt() != channelHash) {
        throw Format.refusal(
            file,
            "was made with plugins that give other channels. Resume with those, or choose another --out."
                + identity.describeChangedPlugins(stored));
      }
      found = Optional.of(CheckpointLayout.read(in, physics.channels().size()));
      warning = identity.versionWarning(stored, file);
    }
  }

  /** Returns the identity of the run that a checkpoint file belongs to. */
  public static RunIdentity identityIn(Path file) throws IOException {
    return SumsLayout.readIdentity(FORMAT.read(file).contents());
  }

  /** Returns the checkpoint that the file held when it was opened. */
  public Optional<Checkpoint> found() {
    return found;
  }

  /** Returns what the user must know of that checkpoint. */
  public Optional<String> warning() {
    return warning;
  }

  public boolean isDue() {
    return Clocks.now().wall() - lastSaved >= intervalSeconds;
  }

  /** Replaces the file. If that fails, the earlier checkpoint stands. */
  public void save(Checkpoint checkpoint) throws IOException {
    FORMAT.write(
        file,
        out -> {
          SumsLayout.write(out, identity);
          out.writeInt(channelHash);
          CheckpointLayout.write(out, checkpoint);
        });
    lastSaved = Clocks.now().wall();
  }
}
