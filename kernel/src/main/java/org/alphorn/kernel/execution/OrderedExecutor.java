package org.alphorn.kernel.execution;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/**
 * Runs tasks on threads, and hands back their results in the order of the tasks. What a run makes
 * of them therefore does not depend on the threads.
 */
public final class OrderedExecutor implements AutoCloseable {
  private static final int TASKS_AHEAD_PER_THREAD = 4;

  private final int threads;
  private final ExecutorService pool;

  /** With one thread, the caller does the work itself, so that the run keeps to one core. */
  public OrderedExecutor(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              var thread = new Thread(task, "alphorn-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Starts on some tasks, which may be endless. The threads work only a few tasks ahead of the
   * caller.
   */
  public <T, R> Results<T, R> map(Iterator<T> tasks, Function<T, R> work) {
    return new Results<>(tasks, work);
  }

  /** Does all tasks, and returns their results. */
  public <T, R> List<R> mapAll(Iterator<T> tasks, Function<T, R> work)
      throws InterruptedIOException {
    List<R> all = new ArrayList<>();
    try (var results = map(tasks, work)) {
      while (results.hasNext()) {
        all.add(results.next());
      }
    }
    return all;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  /** The results of some tasks. Closing them cancels the tasks that are under way. */
  public final class Results<T, R> implements AutoCloseable {
    private final Iterator<T> tasks;
    private final Function<T, R> work;
    private final Queue<Future<R>> pending = new ArrayDeque<>();

    private Results(Iterator<T> tasks, Function<T, R> work) {
      this.tasks = tasks;
      this.work = work;
    }

    public boolean hasNext() {
      return !pending.isEmpty() || tasks.hasNext();
    }

    /** Waits for the next result. If its task has failed, that failure is thrown here. */
    public R next() throws InterruptedIOException {
      if (threads == 1) {
        return work.apply(tasks.next());
      }
      while (pending.size() < TASKS_AHEAD_PER_THREAD * threads && tasks.hasNext()) {
        T task = tasks.next();
        pending.add(pool.submit(() -> work.apply(task)));
      }
      try {
        return pending.remove().get();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("The run was interrupted.");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }

    @Override
    public void close() {
      pending.forEach(task -> task.cancel(true));
    }
  }
}
