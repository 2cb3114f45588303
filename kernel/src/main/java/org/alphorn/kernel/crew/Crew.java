package org.alphorn.kernel.crew;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.Worker;

/** Deals out tasks to threads, and hands back the results in the order of the tasks. */
public final class Crew implements AutoCloseable {
  /** Takes a result, and says whether more are wanted. */
  public interface Fold<R> {
    boolean accept(R result) throws IOException;
  }

  private static final int TASKS_AHEAD_PER_THREAD = 4;

  private final int threads;
  private final ExecutorService pool;
  private final Optional<Executor.Cluster> cluster;

  @SuppressWarnings("ThreadLocalUsage") // The threads end with this object.
  private final ThreadLocal<Worker> workers;

  public Crew(Site site, Supplier<Worker> newWorker) {
    threads = site.threads();
    cluster = site.cluster();
    workers = ThreadLocal.withInitial(newWorker);
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              var thread = new Thread(task, "alphorn-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  public void run(Iterator<WorkUnit> units, Fold<UnitResult> fold) throws IOException {
    runUnits(units, result -> result, fold);
  }

  /** The same, with further work on each result. */
  public <R> void runUnits(Iterator<WorkUnit> units, Function<UnitResult, R> then, Fold<R> fold)
      throws IOException {
    if (cluster.isPresent()) {
      run(new RemoteUnits(cluster.get(), units), done -> then.apply(done.get()), fold);
    } else {
      run(units, unit -> then.apply(worker().run(unit)), fold);
    }
  }

  /** That of the calling thread. */
  public Worker worker() {
    return workers.get();
  }

  /** A crew of one is the calling thread, so that it keeps to one core. */
  public <T, R> void run(Iterator<T> tasks, Function<T, R> work, Fold<R> fold) throws IOException {
    if (threads > 1) {
      dealOut(tasks, work, fold);
      return;
    }
    boolean wanted = true;
    while (wanted && tasks.hasNext()) {
      wanted = fold.accept(work.apply(tasks.next()));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
    workers.remove();
  }

  private <T, R> void dealOut(Iterator<T> tasks, Function<T, R> work, Fold<R> fold)
      throws IOException {
    Queue<Future<R>> pending = new ArrayDeque<>();
    try {
      do {
        while (pending.size() < TASKS_AHEAD_PER_THREAD * threads && tasks.hasNext()) {
          T task = tasks.next();
          pending.add(pool.submit(() -> work.apply(task)));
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
      pending.forEach(task -> task.cancel(true));
    }
  }
}
