package org.alphorn.kernel.crew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Format;

/** Keeps a run's latest state in a file, from which it goes on as if it had never stopped. */
public final class Checkpoints {
  /** In the run's scratch folder. */
  public static final String FILE_NAME = "checkpoint";

  private static final Format FORMAT = new Format("checkpoint", 2);

  /** A moment at which the state is whole. */
  public interface Pause {
    void take() throws IOException;
  }

  private final Optional<Path> file;
  private final RunIdentity card;
  private final int channels;
  private final double seconds;
  private Optional<Decoder> stored = Optional.empty();
  private Optional<String> warning = Optional.empty();
  private double lastSaved = Clocks.now().wall();

  private Checkpoints(Optional<Path> file, RunIdentity card, int channels, double seconds) {
    this.file = file;
    this.card = card;
    this.channels = channels;
    this.seconds = seconds;
  }

  /** For a run that cannot be resumed. */
  public static Checkpoints none() {
    return new Checkpoints(Optional.empty(), RunIdentity.of(Map.of()), 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Starts from the checkpoint in a folder, if there is one.
   *
   * @param channels a hash of the channels that the plugins give
   * @param card all that the events depend on
   * @param seconds between two checkpoints of the main run
   * @throws org.alphorn.api.card.BadInputException if it is damaged or belongs to another card
   */
  public static Checkpoints open(Path scratchFolder, int channels, RunIdentity card, double seconds)
      throws IOException {
    Path file = scratchFolder.resolve(FILE_NAME);
    var checkpoints = new Checkpoints(Optional.of(file), card, channels, seconds);
    if (Files.exists(file)) {
      Decoder in = FORMAT.read(file).contents();
      RunIdentity stored = RunIdentity.read(in);
      card.require(
          stored, file, "belongs to another card. Resume with that one, or choose another --out.");
      if (in.integer() != checkpoints.channels) {
        throw Format.refusal(
            file,
            "was made with plugins that give other channels. Resume with those, or choose another --out."
                + card.suspects(stored));
      }
      checkpoints.stored = Optional.of(in);
      checkpoints.warning = card.doubt(stored, file);
    }
    return checkpoints;
  }

  /** What the checkpoint in a file belongs to. */
  public static RunIdentity identityIn(Path file) throws IOException {
    return RunIdentity.read(FORMAT.read(file).contents());
  }

  /** What the user must know of the checkpoint that was found. */
  public Optional<String> warning() {
    return warning;
  }

  /** The state that was saved last, to be read once, from start to end. */
  public Optional<Decoder> stored() {
    return stored;
  }

  public boolean isDue() {
    return Clocks.now().wall() - lastSaved >= seconds;
  }

  public void save(Pause prepare, Consumer<Encoder> state) throws IOException {
    if (file.isPresent()) {
      prepare.take();
      FORMAT.write(
          file.get(),
          out -> {
            card.write(out);
            out.integer(channels);
            state.accept(out);
          });
      lastSaved = Clocks.now().wall();
    }
  }
}
