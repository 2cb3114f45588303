package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.config.Installation;
import org.alphorn.kernel.execution.OrderedExecutor;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.testing.TestModel;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.warmup.TrialAllocation;
import org.alphorn.kernel.warmup.WarmUp;

/** Runs cards of {@code key=value} words, with the plugins on the class path. */
public final class Runs {
  record Outcome(RunResult result, List<Event> events) {}

  /** A channel with its map. */
  public record Mapped(Integrand integrand, PhaseSpaceMap map) {}

  private Runs() {}

  public static Mapped firstChannel(String card) {
    Physics physics = physics(card);
    return new Mapped(physics.channels().get(0).integrand(), physics.newMaps().get(0));
  }

  static Outcome run(String card) {
    return run(prepare(card, TestModel.LANES), 2);
  }

  static Generator prepare(String card, Lanes lanes) {
    return prepare(process(card), card, lanes);
  }

  static Generator prepare(HardProcess process, String card, Lanes lanes) {
    return Generator.prepare(process, TextCard.of(card), installation(lanes));
  }

  static Physics physics(String card) {
    return prepare(card, TestModel.LANES).physics();
  }

  static Installation installation(Lanes lanes) {
    return new Installation(
        all(PhaseSpaceMapper.class),
        all(Decayer.class),
        List.of(),
        List.of(),
        new PdfLibrary(List.of(Path.of(""))),
        lanes);
  }

  /** Warms up some physics for the goal of a card, which may be another than its own. */
  static TrialAllocation warmUp(Physics physics, String card) throws IOException {
    Goal goal = Goal.read(TextCard.of(card));
    var warmUp = new WarmUp(physics, goal);
    var workers = ThreadLocal.withInitial(physics::newWorker);
    try (var executor = new OrderedExecutor(2)) {
      while (warmUp.result().isEmpty()) {
        WarmUp.Iteration iteration = warmUp.startIteration();
        executor
            .mapAll(iteration.units().iterator(), unit -> workers.get().run(unit))
            .forEach(iteration::add);
        iteration.finish(executor);
      }
    }
    return TrialAllocation.of(warmUp.result().get().sampling(), goal);
  }

  static Outcome run(Generator generator, int threads) {
    return collect(threads, events(generator));
  }

  static Job events(Generator generator) {
    return (context, sink) -> GenerateEvents.run(generator, context, sink);
  }

  interface Job {
    RunResult run(ExecutionContext context, EventSink sink) throws IOException;
  }

  static Outcome collect(int threads, Job job) {
    List<Event> events = new ArrayList<>();

    try {
      Path scratch = Files.createTempDirectory("alphorn");
      RunResult result =
          job.run(
              new ExecutionContext(threads, scratch, progress -> {}), EventSink.of(events::add));
      Files.deleteIfExists(scratch.resolve("candidates"));
      Files.delete(scratch);
      return new Outcome(result, events);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HardProcess process(String card) {
    return plugin(HardProcess.class, TextCard.of(card).values().get("process"));
  }

  static <T extends Plugin> T plugin(Class<T> contract, String name) {
    return all(contract).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static <T> List<T> all(Class<T> contract) {
    return ServiceLoader.load(contract).stream().map(ServiceLoader.Provider::get).toList();
  }

  /** A card's process, of one final state, with other cuts. */
  static HardProcess withCuts(String card, UnaryOperator<List<Cut>> change) {
    return new HardProcess() {
      @Override
      public String name() {
        return "changed";
      }

      @Override
      public String description() {
        return name();
      }

      @Override
      public ProcessDefinition define(RunCard values, Parameters model) {
        ProcessDefinition plain = process(card).define(values, model);
        var changed =
            ProcessDefinition.builder()
                .jets(plain.jets())
                .cuts(change.apply(plain.cuts()))
                .electroweakOrder(plain.electroweakOrder().orElseThrow());
        plain.scales().forEach(changed::scale);
        return changed.finalState(plain.finalStates().get(0).toArray(Outgoing[]::new)).build();
      }
    };
  }
}
