package org.alphorn.api.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Runs a shower program on the files that an output has written, for {@code alphorn shower}. */
public interface Shower {
  /**
   * The files of one run.
   *
   * @param scratch an empty folder on the same file system, for all that the shower writes
   */
  record Sample(Path folder, long events, Path scratch) {}

  /**
   * How to shower. The outcome must not depend on the threads.
   *
   * @param settings the user's settings, in the program's own language
   * @param environment the variables by which to find and start the program
   */
  record Options(long seed, int threads, List<String> settings, Map<String, String> environment) {}

  /**
   * What is left of a sample after any veto.
   *
   * @param errorPb includes the statistics of the veto
   * @param files the files in the sample's scratch folder that are to be moved next to its events
   */
  record Outcome(
      double crossSectionPb,
      double errorPb,
      long events,
      List<Path> files,
      List<String> warnings) {}

  /** Whether a run's folder holds events for this program. */
  boolean reads(Path folder);

  /**
   * Showers one or more samples, and returns their outcomes in the same order.
   *
   * @param progress is told on the calling thread, several times a second, how many events have
   *     been read; it throws an exception to stop the work
   * @throws org.alphorn.api.card.BadInputException if the program is not installed, or cannot take
   *     the files or the settings
   */
  List<Outcome> run(List<Sample> samples, Options options, LongConsumer progress)
      throws IOException, InterruptedException;
}
