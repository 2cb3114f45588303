package org.alphorn.kernel.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
  private final Lanes lanes;
  private final double setupCpuSeconds;

  private Generator(Setup setup, Goal goal, Lanes lanes, double setupCpuSeconds) {
    this.setup = setup;
    this.goal = goal;
    this.lanes = lanes;
    this.setupCpuSeconds = setupCpuSeconds;
  }

  /** The keys that every process has. */
  public static List<Setting<?>> settings() {
    return Stream.concat(Setup.settings().stream(), Goal.settings().stream()).toList();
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
    double start = cpuSeconds();
    var setup = new Setup(process, card, mappers, decayers, lanes);
    return new Generator(setup, Goal.read(card), lanes, cpuSeconds() - start);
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
    double start = cpuSeconds();
    try (var crew = new Crew(threads, setup::worker)) {
      var warmUp = new WarmUp(setup, goal, crew, progress);
      Plan plan = warmUp.run();
      double warmedUp = cpuSeconds();
      var mainRun = new MainRun(setup, goal, plan, progress);
      if (goal.events() == 0) {
        mainRun.integrate(crew);
      } else {
        mainRun.generate(crew, scratchFolder, sink);
      }
      return mainRun.result(
          warmUp.trials(),
          lanes.count(),
          setupCpuSeconds + warmedUp - start,
          cpuSeconds() - warmedUp);
    }
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
