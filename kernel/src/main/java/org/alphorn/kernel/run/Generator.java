package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.lanes.Lanes;

/** The kernel's entry point: a checked card, ready to run. */
public final class Generator {
  private final Setup setup;
  private final Goal goal;
  private final Clocks setupTime;
  private final Optional<WarmUpFile> warmUpFile;

  private Generator(Setup setup, Goal goal, Clocks setupTime, Optional<WarmUpFile> warmUpFile) {
    this.setup = setup;
    this.goal = goal;
    this.setupTime = setupTime;
    this.warmUpFile = warmUpFile;
  }

  /** The keys that every process has. */
  public static List<Setting<?>> settings() {
    return Stream.concat(Setup.settings().stream(), Goal.settings().stream()).toList();
  }

  /** Those of the keys that leave the physics alone, such as the seed. */
  public static List<Setting<?>> goalSettings() {
    return Goal.settings();
  }

  /**
   * Checks the card and derives the channels.
   *
   * @throws org.alphorn.api.card.BadInputException with all that is wrong
   */
  public static Generator prepare(
      HardProcess process,
      RunCard card,
      List<PhaseSpaceMapper> mappers,
      List<Decayer> decayers,
      Lanes lanes) {
    Clocks start = Clocks.now();
    var setup = new Setup(process, card, mappers, decayers, lanes);
    return new Generator(setup, Goal.read(card), Clocks.now().minus(start), Optional.empty());
  }

  /**
   * One that takes its warm-up from a file or, if there is none yet, stores it there.
   *
   * @param physics the values of all keys that the weights depend on
   * @throws org.alphorn.api.card.BadInputException if the file does not fit or cannot be written
   */
  public Generator withWarmUp(Path file, Map<String, String> physics) throws IOException {
    return new Generator(setup, goal, setupTime, Optional.of(new WarmUpFile(file, physics, setup)));
  }

  public int subprocessCount() {
    return setup.subprocesses;
  }

  public int channelCount() {
    return setup.integrands.size();
  }

  /** The values in force for keys whose default depends on other keys. */
  public Map<String, String> derivedSettings() {
    return Map.copyOf(setup.derivedSettings);
  }

  /**
   * Adapts, integrates and writes the events. The outcome does not depend on the threads.
   *
   * @param scratchFolder where candidates wait to be written
   * @param progress called often, on the calling thread
   */
  public RunResult run(int threads, Path scratchFolder, Consumer<Progress> progress, EventSink sink)
      throws IOException {
    Clocks start = Clocks.now().minus(setupTime);
    try (var crew = new Crew(threads, setup::worker)) {
      Findings findings = warmUpFile.flatMap(file -> file.findings).orElse(null);
      long warmUpTrials = 0;
      if (findings == null) {
        var warmUp = new WarmUp(setup, goal, crew, progress);
        findings = warmUp.run();
        warmUpTrials = warmUp.trials();
        if (warmUpFile.isPresent()) {
          warmUpFile.get().write(findings);
        }
      }
      Plan plan = Plan.of(findings, goal);
      Clocks warmedUp = Clocks.now();
      var mainRun = new MainRun(setup, goal, plan, progress);
      if (goal.events() == 0) {
        mainRun.integrate(crew);
      } else {
        mainRun.generate(crew, scratchFolder, sink);
      }
      Clocks end = Clocks.now();
      Double fresh =
          goal.events() > 0 && goal.overweightCheck() > 0
              ? mainRun.freshOverweightShare(crew, goal.overweightCheck())
              : null;
      return mainRun.result(warmUpTrials, fresh, start, warmedUp, end);
    }
  }
}
