package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.config.ConfigReader;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.config.Installation;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.identity.Probes;
import org.alphorn.kernel.identity.Probing;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.physics.PhysicsBuilder;
import org.alphorn.kernel.store.WarmUpFile;
import org.alphorn.kernel.warning.PhysicsWarnings;

/**
 * A card that is ready to run: its physics, and the file of its warm-up if it has one. Every
 * command of this package starts from a generator.
 */
public final class Generator {
  private final Physics physics;
  private final List<String> warnings;
  private final Clocks setUpTime;
  private final Optional<WarmUpFile> warmUpFile;
  private final AtomicReference<Probes> probes;

  private Generator(
      Physics physics,
      List<String> warnings,
      Clocks setUpTime,
      Optional<WarmUpFile> warmUpFile,
      AtomicReference<Probes> probes) {
    this.physics = physics;
    this.warnings = warnings;
    this.setUpTime = setUpTime;
    this.warmUpFile = warmUpFile;
    this.probes = probes;
  }

  /**
   * Reads a card and builds its physics.
   *
   * @throws org.alphorn.api.card.BadInputException with all that is wrong
   */
  public static Generator prepare(HardProcess process, RunCard card, Installation installation) {
    Clocks start = Clocks.now();
    RunConfig config = ConfigReader.read(process, card, installation);
    Physics physics = PhysicsBuilder.build(config, installation.lanes());
    return new Generator(
        physics,
        PhysicsWarnings.of(physics),
        Clocks.now().minus(start),
        Optional.empty(),
        new AtomicReference<>(Probes.NONE));
  }

  /**
   * Returns a generator that takes its warm-up from a file or, if there is none yet, stores it
   * there.
   *
   * @throws org.alphorn.api.card.BadInputException if the file does not fit or cannot be written
   */
  public Generator withWarmUp(Path file, RunIdentity identity) throws IOException {
    return new Generator(
        physics, warnings, setUpTime, Optional.of(new WarmUpFile(file, identity, physics)), probes);
  }

  public Physics physics() {
    return physics;
  }

  public RunConfig config() {
    return physics.config();
  }

  public Goal goal() {
    return physics.config().goal();
  }

  /** Returns what the user must know of the card before it runs. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the sums over the fixed probe points. They are computed once, and only if a stored file
   * needs them.
   */
  public Probes probes() {
    return probes.updateAndGet(known -> known.equals(Probes.NONE) ? Probing.of(physics) : known);
  }

  Clocks setUpTime() {
    return setUpTime;
  }

  Optional<WarmUpFile> warmUpFile() {
    return warmUpFile;
  }
}
