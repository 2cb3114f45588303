package org.alphorn.kernel.run;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import org.alphorn.kernel.cluster.RemoteUnits;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.execution.OrderedExecutor;
import org.alphorn.kernel.execution.RunTimer;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.ResultBuilder;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.store.Checkpoint;
import org.alphorn.kernel.store.CheckpointFile;

/**
 * What the steps of one command share: its threads with their workers, its timer, and the listeners
 * to its progress and warnings. It holds no result.
 */
final class RunResources implements AutoCloseable {
  private final Physics physics;
  private final ExecutionContext context;
  private final OrderedExecutor executor;
  private final RunTimer timer;
  private final LongRunWarning longRunWarning;

  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Worker> workers;

  /** Starts the timer, which goes on from the checkpoint's times if there is one. */
  RunResources(Generator generator, ExecutionContext context) {
    physics = generator.physics();
    this.context = context;
    executor = new OrderedExecutor(context.threads());
    timer =
        new RunTimer(
            generator.setUpTime(),
            context
                .checkpoint()
                .flatMap(CheckpointFile::found)
                .map(Checkpoint::times)
                .orElse(StageTimes.NONE));
    longRunWarning =
        new LongRunWarning(
            generator.goal().events(), context.warnings(), () -> Clocks.now().wall());
    workers = ThreadLocal.withInitial(physics::newWorker);
  }

  Physics physics() {
    return physics;
  }

  ExecutionContext context() {
    return context;
  }

  OrderedExecutor executor() {
    return executor;
  }

  RunTimer timer() {
    return timer;
  }

  LongRunWarning longRunWarning() {
    return longRunWarning;
  }

  /** Returns the worker of the calling thread. */
  Worker worker() {
    return workers.get();
  }

  /** Has work units done, on the cluster if there is one, and else on the threads. */
  OrderedExecutor.Results<?, UnitResult> doUnits(Iterator<WorkUnit> units) {
    return doUnits(units, result -> result);
  }

  /** Has work units done, and then has the threads do further work on each result. */
  <R> OrderedExecutor.Results<?, R> doUnits(
      Iterator<WorkUnit> units, Function<UnitResult, R> then) {
    return context.cluster().isPresent()
        ? executor.map(
            new RemoteUnits(context.cluster().get(), units), arrived -> then.apply(arrived.get()))
        : executor.map(units, unit -> then.apply(worker().run(unit)));
  }

  /** Returns the checkpoint that the run goes on from, if it is one of a certain stage. */
  <C extends Checkpoint> Optional<C> resumed(Class<C> stage) {
    return context
        .checkpoint()
        .flatMap(CheckpointFile::found)
        .filter(stage::isInstance)
        .map(stage::cast);
  }

  /**
   * Tells the user where the run stands. This is where a signal or a time limit stops the run, by
   * an exception.
   */
  void report(Progress.Stage stage, double fraction, Estimate estimate, long events) {
    context
        .progress()
        .accept(
            new Progress(stage, Math.min(1, fraction), estimate.value(), estimate.error(), events));
  }

  /** Completes a result with what the run knows of itself. */
  RunResult result(ResultBuilder result, StageTimes times) {
    return result.build(
        physics.classes(), physics.lanes().count(), times, timer.cpuSecondsBefore());
  }

  @Override
  public void close() {
    executor.close();
    workers.remove();
  }
}
