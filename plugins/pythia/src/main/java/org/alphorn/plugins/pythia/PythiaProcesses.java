package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/** Runs the main program on several cores. Closing it ends all that it has started. */
final class PythiaProcesses implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;
  private static final int LINES_SHOWN = 8;

  private final PythiaInstallation installation;
  private final Path program;
  private final ExecutorService pool;
  private final LongConsumer progress;
  private final AtomicLong read = new AtomicLong();
  private final List<Process> started = new ArrayList<>();

  PythiaProcesses(
      PythiaInstallation installation, Path program, int threads, LongConsumer progress) {
    this.installation = installation;
    this.program = program;
    this.progress = progress;
    pool = Executors.newFixedThreadPool(threads);
  }

  /**
   * Does some tasks side by side, reports the progress meanwhile, and stops at the first failure.
   */
  <T> List<T> all(List<Callable<T>> tasks) throws IOException, InterruptedException {
    var service = new ExecutorCompletionService<T>(pool);
    List<Future<T>> futures = tasks.stream().map(service::submit).toList();
    for (int done = 0; done < futures.size(); ) {
      Future<T> next = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      progress.accept(read.get());
      if (next != null) {
        resultOf(next);
        done++;
      }
    }
    List<T> results = new ArrayList<>();
    for (Future<T> each : futures) {
      results.add(resultOf(each));
    }
    return results;
  }

  /** Showers a piece into its .hepmc file, with Pythia's messages in its .log file. */
  EventCounts shower(SplitFile.Piece piece, Path steering, List<String> settings)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(program.toString());
    command.add(steering.toAbsolutePath().toString());
    // Pythia ends a file's name at a blank, so these have no folder.
    command.add(piece.stem().getFileName() + ".hepmc");
    command.add("Beams:LHEF = " + piece.stem().getFileName() + ".lhe");
    command.addAll(settings);
    Process process = start(command, piece.stem().resolveSibling(""));
    EventCounts counts = EventCounts.NONE;
    List<String> log = new ArrayList<>();
    try (BufferedReader lines = process.inputReader(ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Optional<EventCounts> now = EventCounts.in(line);
        if (now.isPresent()) {
          read.addAndGet(now.get().read() - counts.read());
          counts = now.get();
        } else {
          log.add(line);
        }
      }
    }
    int status = process.waitFor();
    if (status == 1 && !Files.exists(piece.file(".hepmc"))) {
      throw cannotStart(
          "Pythia does not accept %s or a --set. Mend what it names:\n%s"
              .formatted(steering, errorLines(log)));
    } else if (status != 0 || counts.read() != piece.events()) {
      throw new IOException(
          "Pythia ended with status %d after %d of %d events of %s. It said:\n%s"
              .formatted(
                  status,
                  counts.read(),
                  piece.events(),
                  steering.resolveSibling(""),
                  errorLines(log)));
    }
    Files.write(piece.file(".log"), log, ISO_8859_1);
    Files.delete(piece.file(".lhe"));
    return counts;
  }

  @Override
  public void close() {
    synchronized (started) {
      pool.shutdownNow();
      started.forEach(Process::destroyForcibly);
    }
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Process start(List<String> command, Path folder)
      throws IOException, InterruptedException {
    synchronized (started) {
      if (pool.isShutdown()) {
        throw new InterruptedException();
      }
      started.removeIf(each -> !each.isAlive());
      Process process = installation.start(command, folder);
      started.add(process);
      return process;
    }
  }

  /** The lines that tell of an error, or else the last ones. */
  private static String errorLines(List<String> log) {
    List<String> errors =
        log.stream()
            .filter(line -> line.matches("(?i)\\s*(PYTHIA )?(error|abort).*"))
            .distinct()
            .toList();
    List<String> lines = errors.isEmpty() ? log : errors;
    return lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()).stream()
        .map(line -> "  " + line.strip())
        .collect(Collectors.joining("\n"));
  }

  private static <T> T resultOf(Future<T> done) throws IOException, InterruptedException {
    try {
      return done.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException error) {
        throw error;
      } else if (failure.getCause() instanceof RuntimeException error) {
        throw error;
      }
      throw new IllegalStateException(failure);
    }
  }
}
