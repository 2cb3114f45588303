package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.Worker;

/** Deals out work units to threads, and hands back the results in the order of the units. */
final class Crew implements AutoCloseable {
  /** Takes a result, and says whether more are wanted. */
  interface Fold {
    boolean accept(UnitResult result) throws IOException;
  }

  private static final int UNITS_AHEAD_PER_THREAD = 4;

  private final ExecutorService pool;
  private final int unitsAhead;

  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Worker> workers;

  Crew(int threads, Supplier<Worker> newWorker) {
    workers = ThreadLocal.withInitial(newWorker);
    unitsAhead = UNITS_AHEAD_PER_THREAD * threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              var thread = new Thread(task, "alphorn-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  void run(Iterator<WorkUnit> units, Fold fold) throws IOException {
    Queue<Future<UnitResult>> pending = new ArrayDeque<>();
    try {
      do {
        while (pending.size() < unitsAhead && units.hasNext()) {
          WorkUnit unit = units.next();
          pending.add(pool.submit(() -> workers.get().run(unit)));
        }
      } while (!pending.isEmpty() && fold.accept(pending.remove().get()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The run was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pending.forEach(unit -> unit.cancel(true));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
