package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.run.Merging;
import org.alphorn.kernel.run.PartFile;
import org.alphorn.kernel.run.PartLabel;
import org.alphorn.kernel.run.Unweighting;
import org.alphorn.kernel.run.Weighing;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.warmup.WarmUpFile;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.input.FileTrouble;
import org.alphorn.launcher.output.Monitor;
import org.alphorn.launcher.output.ResultFile;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.output.Step;
import org.alphorn.launcher.text.Statistics;

/**
 * A step of a job, with all its inputs checked.
 *
 * @param values the settings that its files state
 */
public record Task(Job job, Step step, Map<String, String> values, Work work) {
  /** Among the values, which part of a farm it is. */
  public static final String PART = "--job";

  private static final String NO_PART = "not given";
  private static final String COMMAND = "the command";
  private static final String SEED = "seed";
  private static final String OTHER_RUN =
      "holds the finished run of another card. Choose another --out.";

  /** Writes all files but the result, and returns that if there is one. */
  interface Work {
    Optional<RunResult> perform(Site site, RunFolder folder) throws IOException;
  }

  public static Task run(Job job) {
    return new Task(
        job,
        Step.RUN,
        job.values(),
        (site, folder) -> Optional.of(job.generator().run(site, job.sink(folder, job.values()))));
  }

  public static Task part(Job job, Part part) {
    long events = job.generator().events();
    if (events > 0 && events < part.count()) {
      throw cannotStart(
          "--job divides %d events into %d parts. Ask for more events or fewer parts."
              .formatted(events, part.count()));
    }
    var label =
        new PartLabel(
            part,
            job.identity(Map.of()),
            job.card().assignments(job.selection().keys().settings()),
            job.cardFolder().toAbsolutePath().toString());
    Map<String, String> values = with(job, PART, part);
    return new Task(
        job,
        Step.RUN,
        values,
        (site, folder) ->
            Optional.of(job.generator().runPart(site, job.sink(folder, values), label, folder)));
  }

  /** The merging of the parts in some folders, with the card that the first one holds. */
  public static Task merging(List<Path> parts, Function<Draft, Job> prepare) {
    try {
      PartLabel label = new PartFile(parts.get(0)).label;
      var first = new StoredRuns();
      first.add(label.card());
      Job job =
          prepare.apply(
              first
                  .applyTo(new Draft("the card of " + parts.get(0), Path.of(label.cardFolder())))
                  .fill("stored", label.assignments()));
      var merging =
          new Merging(
              job.generator(),
              job.identity(Map.of()),
              label,
              parts,
              folder -> ResultFile.versionsIn(folder.resolve(ResultFile.NAME)));
      return new Task(
          job,
          Step.MERGE,
          job.values(),
          (site, folder) -> Optional.of(merging.run(site, job.sink(folder, job.values()))));
    } catch (IOException trouble) {
      throw cannotStart("a part cannot be read: " + FileTrouble.describe(trouble) + ".");
    }
  }

  public static Task warmUp(Job job) {
    return new Task(
        job,
        Step.WARM_UP,
        job.values(),
        (site, folder) -> {
          job.generator().warmUp(site, job.physics(), folder.create(Step.WARM_UP.resultName()));
          return Optional.empty();
        });
  }

  /** The first or the second of the paper's steps. */
  public static Task weighing(Job job, Step step) {
    if (step == Step.GENERATE) {
      requireEvents(job, step);
    }
    return new Task(
        job,
        step,
        job.values(),
        (site, folder) -> {
          try (var monitor = new Monitor(folder, step)) {
            StepResult done =
                new Weighing(job.generator(), job.physics(), site.watchedBy(monitor))
                    .run(folder, step.stem());
            folder.write(
                step.stem() + ".stat",
                Statistics.of(job.selection().process().name(), job.settingsTable(), done));
            return Optional.of(done.result());
          }
        });
  }

  /** The unweighting of what was generated in a folder. */
  public static Task unweighting(Job job, Path from, OptionalDouble maxWeightPb) {
    requireEvents(job, Step.UNWEIGHT);
    Unweighting stored;
    try {
      stored =
          new Unweighting(
              job.generator(),
              job.physics(),
              from,
              Step.GENERATE.stem(),
              ResultFile.versionsIn(from.resolve(Step.GENERATE.resultName())));
    } catch (IOException trouble) {
      throw cannotStart(
          FileTrouble.describe(trouble)
              + ". Run alphorn generate first, or name its folder with --from.");
    }
    Map<String, String> values = with(job, SEED, stored.seed());
    return new Task(
        job,
        Step.UNWEIGHT,
        values,
        (site, folder) -> {
          StepResult done = stored.run(site, maxWeightPb, job.sink(folder, values));
          if (maxWeightPb.isEmpty()
              && done.result().crossSectionPb() > 0
              && done.result().events() < job.generator().events()) {
            site.warnings()
                .accept(
                    "The weighted events give only %d of the %d events asked for. Generate more, or raise maxOverweightShare."
                        .formatted(done.result().events(), job.generator().events()));
          }
          return Optional.of(done.result());
        });
  }

  /** All that a checkpoint must share with it. */
  RunIdentity identity() {
    return job.identity(
        Map.of(
            COMMAND,
            step.stem(),
            PART,
            values.getOrDefault(PART, NO_PART),
            SEED,
            values.getOrDefault(SEED, "")));
  }

  /**
   * Words for a folder in which this task has nothing left to do.
   *
   * @throws BadInputException if the folder holds the result of another
   */
  String confirmFinished(Path folder) throws IOException {
    Path file = folder.resolve(step.resultName());
    String words = folder + " is finished already.\n";
    if (step == Step.WARM_UP) {
      job.physics().require(WarmUpFile.identityIn(file), folder, OTHER_RUN);
      return words;
    }
    RunIdentity result = ResultFile.identityIn(file);
    RunIdentity present = identity();
    // A result spells its values as the settings show them, and its PDF without a fingerprint.
    Map<String, String> stored = new HashMap<>(Map.of(COMMAND, step.stem(), PART, NO_PART));
    result
        .values()
        .forEach(
            (key, value) ->
                stored.put(
                    key,
                    value.equals(values.get(key))
                        ? present.values().getOrDefault(key, value)
                        : Card.respell(value)));
    present.require(result.with(stored), folder, OTHER_RUN);
    String outputs = result.values().getOrDefault("outputs", "");
    return outputs.equalsIgnoreCase(values.get("outputs"))
        ? words
        : words + "It keeps the outputs %s. For others, choose another --out.\n".formatted(outputs);
  }

  private static Map<String, String> with(Job job, String key, Object value) {
    Map<String, String> values = new LinkedHashMap<>(job.values());
    values.put(key, value.toString());
    return values;
  }

  private static void requireEvents(Job job, Step step) {
    if (job.generator().events() == 0) {
      throw job.card()
          .locate(
              new BadInputException(
                  "events",
                  "events is 0, but "
                      + step.stem()
                      + " needs the number of unweighted events wanted. Raise it."));
    }
  }
}
