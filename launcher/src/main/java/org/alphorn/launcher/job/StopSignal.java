package org.alphorn.launcher.job;

import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import org.alphorn.kernel.result.Progress;

/** Stops a run at its next report of progress, after a signal or at a time limit. */
public final class StopSignal implements Consumer<Progress>, AutoCloseable {
  /** Thrown into the run, which leaves a checkpoint on its way out. */
  public static final class Stopped extends RuntimeException {
    Stopped(String message) {
      super(message);
    }
  }

  private static final long MAX_WAIT_MILLISECONDS = 60_000;

  private final double limitSeconds;
  private final Thread hook;
  private volatile boolean signalled;

  /**
   * Installs a shutdown hook, which after a signal makes Java wait for the calling thread. The time
   * limit counts from Java's start.
   */
  public StopSignal(double limitSeconds) {
    this.limitSeconds = limitSeconds;
    Thread runner = Thread.currentThread();
    hook =
        new Thread(
            () -> {
              signalled = true;
              try {
                runner.join(MAX_WAIT_MILLISECONDS);
              } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ends the process with a status, also while it is shutting down for a signal. */
  public static void exit(int status) {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException shuttingDown) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  @Override
  public void accept(Progress progress) {
    if (signalled) {
      throw new Stopped("Stopped by a signal.");
    } else if (ManagementFactory.getRuntimeMXBean().getUptime() > 1000 * limitSeconds) {
      throw new Stopped("Stopped at the time limit.");
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and waits for the last message.
    }
  }
}
