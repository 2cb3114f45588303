package org.alphorn.kernel.run;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.ResultBuilder;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.Written;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.store.PartFile;
import org.alphorn.kernel.store.StoredEvents;

/**
 * The command {@code merge}: it joins the parts of a farm. Their trials are pooled channel by
 * channel, as if one run had made them: a mean weighted by the parts' errors would favour those
 * that missed the large weights.
 */
public final class MergeParts {
  private final Generator generator;
  private final SortedMap<Integer, StoredEvents> events = new TreeMap<>();
  private final PartFile.Totals totals;
  private final List<String> warnings;

  /**
   * Checks the parts in some folders, given in any order, and adds up their sums.
   *
   * @param identity all that the generator's events depend on
   * @param count into how many parts the run was divided
   * @param versionsIn gives the versions that a folder's result names, for a part that does not
   *     name its own
   * @throws BadInputException unless they are all parts of this card's run, each once
   */
  public MergeParts(
      Generator generator,
      RunIdentity identity,
      int count,
      List<Path> folders,
      Function<Path, Map<String, String>> versionsIn)
      throws IOException {
    this.generator = generator;
    Physics physics = generator.physics();
    SortedMap<Integer, List<Path>> foldersOfPart = new TreeMap<>();
    var comparison = new PartComparison(identity);
    var pool = new PartPool(physics);
    for (Path folder : folders) {
      var file = new PartFile(folder);
      RunIdentity own = file.label().identity();
      RunIdentity stored = own.isOfFirstRelease() ? own.orVersions(versionsIn.apply(folder)) : own;
      identity.require(
          stored,
          file.path(),
          "is part of another run than "
              + folders.get(0)
              + ". Merge only the parts of one card and seed.");
      FarmJob job = file.label().job();
      if (job.count() != count) {
        throw Format.refusal(
            file.path(),
            "is part %s, but %s is one of %d. Merge only the parts of one division."
                .formatted(job, folders.get(0), count));
      } else if (!file.hasChannelsOf(physics)) {
        throw Format.refusal(
            file.path(),
            "was made with plugins that give other channels. Merge with those."
                + identity.describeChangedPlugins(stored));
      }
      PartFile.Totals part = file.totals(physics);
      foldersOfPart.computeIfAbsent(job.number(), number -> new ArrayList<>()).add(folder);
      events.put(job.number(), file.events(physics));
      comparison.add(folder, stored, part.sampled().estimate());
      pool.add(part, file.events(physics).count());
    }
    requireEachOnce(foldersOfPart, count);
    warnings = comparison.warnings();
    totals = pool.totals();
  }

  /** Writes the events of all parts, in the order of their numbers. */
  public RunResult run(ExecutionContext context, EventSink sink) throws IOException {
    warnings.forEach(context.warnings());
    Sampled sampled = totals.sampled();
    try (var run = new RunResources(generator, context)) {
      run.timer().endWarmUp();
      Written written =
          generator.goal().events() > 0
              ? EventOutput.write(run, sampled, 1, List.copyOf(events.values()), sink)
              : EventOutput.none(run, sampled);
      // The warm-up's time is that of the parts, so the set-up here counts only towards the total.
      StageTimes own = run.timer().times();
      StageTimes times = totals.times().plus(new StageTimes(new Clocks(0, 0), own.generation()));
      Physics physics = generator.physics();
      return new ResultBuilder(sampled, written)
          .warmUp(totals.warmUpTrials(), List.of())
          .unweighting(totals.maxWeightPb(), totals.overweightShare())
          .build(
              physics.classes(),
              physics.lanes().count(),
              times,
              run.timer().cpuSecondsBefore() + own.warmUp().cpu());
    }
  }

  private static void requireEachOnce(SortedMap<Integer, List<Path>> foldersOfPart, int count) {
    List<String> faults = new ArrayList<>();
    String missing =
        IntStream.rangeClosed(1, count)
            .filter(number -> !foldersOfPart.containsKey(number))
            .mapToObj(Integer::toString)
            .collect(joining(", "));
    if (!missing.isEmpty()) {
      faults.add(
          "Missing: %s. Run each with --job I/%d, and name its folder.".formatted(missing, count));
    }
    foldersOfPart.forEach(
        (number, folders) -> {
          if (folders.size() > 1) {
            faults.add(
                "Repeated: %d, in %s. Name it once."
                    .formatted(
                        number, folders.stream().map(Path::toString).collect(joining(" and "))));
          }
        });
    if (!faults.isEmpty()) {
      throw BadInputException.cannotStart(
          "the folders do not hold each of the "
              + count
              + " parts once.\n  "
              + String.join("\n  ", faults));
    }
  }
}
