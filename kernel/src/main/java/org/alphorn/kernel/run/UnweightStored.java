package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.candidate.WeightedEvent;
import org.alphorn.kernel.config.Goal;
import org.alphorn.kernel.identity.Probing;
import org.alphorn.kernel.identity.ProductionKey;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.integration.Replay;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.ResultBuilder;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.TrialSums;
import org.alphorn.kernel.result.WeightSpectrum;
import org.alphorn.kernel.result.Written;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.store.WeightedFile;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.warmup.AdaptedSampling;

/**
 * The command {@code unweight}, which is the paper's mode 2: it rebuilds stored weighted events
 * from their seeds, selects among them, and writes those.
 */
public final class UnweightStored {
  private final Generator generator;
  private final WeightedFile file;
  private final AdaptedSampling grids;
  private final DecayRemapping remapping;
  private final Optional<String> warning;
  private final String changedPlugins;

  /**
   * Checks that a file of weighted events fits the card.
   *
   * @param identity all that the generator's weights depend on
   * @param versions those that the folder's result names, for a file that does not name its own
   * @throws BadInputException if the file fits neither its grids nor the card
   */
  public UnweightStored(
      Generator generator, RunIdentity identity, WeightedFile file, Map<String, String> versions)
      throws IOException {
    this.generator = generator;
    this.file = file;
    RunIdentity made = file.description().identity().orVersions(versions);
    changedPlugins = identity.describeChangedPlugins(made);
    identity.requireValues(
        made,
        key -> !key.startsWith("decays."),
        file.path(),
        "holds the events of other physics. Use the card that made it; only the decays may change.");
    grids = file.grids();

    List<ProductionKey> stored = file.description().channels();
    List<ProductionKey> wanted = ProductionKey.of(generator.physics());
    RunIdentity present =
        identity.hasValuesOf(made)
            ? identity
            : identity.with(Probing.apartFromDecays(generator.physics(), stored, wanted));
    present.requireProbes(made, file.path());
    warning = present.versionWarning(made, file.path());
    remapping = new DecayRemapping(stored, wanted);
    if (!remapping.isPossible()) {
      identity.requireValues(
          made,
          key -> true,
          file.path(),
          "cannot give these decays: they differ in what the cuts see, or in which particles decay at all. Generate with them.");
      throw otherEvents();
    }
  }

  /**
   * Writes the card's number of events, or as many as there are within its overweight limit.
   *
   * @param maxWeightPb if given, it alone decides which events are written
   */
  public RunResult run(ExecutionContext context, OptionalDouble maxWeightPb, EventSink sink)
      throws IOException {
    warning.ifPresent(context.warnings());
    WeightedFile.Description stored = file.description();
    Goal goal = generator.goal();
    try (var run = new RunResources(generator, context);
        var unweighting =
            maxWeightPb.isPresent()
                ? new UnweightingSink(
                    run, Long.MAX_VALUE, 1, maxWeightPb.getAsDouble() / stored.unitTrials())
                : new UnweightingSink(run, goal.events(), goal.overweightLimit(), 0)) {
      run.timer().endWarmUp();
      Sampled sampled = replay(run, unweighting);
      Selection selection = unweighting.select();
      Written written =
          EventOutput.write(
              run, sampled, remapping.weightUnit(), List.of(unweighting.events(selection)), sink);
      return new ResultBuilder(sampled, written)
          .warmUp(stored.warmUpTrials(), List.of())
          .unweighting(stored.unitTrials() * selection.maxWeight(), selection.overweightShare())
          .build(
              stored.channels().stream().map(ProductionKey::subprocessClass).toList(),
              generator.physics().lanes().count(),
              run.timer().times(),
              run.timer().cpuSecondsBefore());
    }
  }

  /**
   * Hands all events of the file to a sink, and returns the stored sums as the card's decays change
   * them.
   */
  private Sampled replay(RunResources run, UnweightingSink sink) throws IOException {
    var spectrum = new WeightSpectrum();
    double offered = 0;
    double rebuilt = 0;
    try (var batches = file.open();
        var results = run.executor().map(batches, batch -> run.worker().replay(points(batch)))) {
      for (double done = 1; results.hasNext(); done++) {
        Replay.Result result = results.next();
        if (result.mismatches() > 0) {
          throw otherEvents();
        }
        offered += result.offered();
        rebuilt += result.weights().sum();
        sink.add(result.weights(), result.candidates());
        spectrum.add(result.weights(), file.description().unitTrials());
        run.report(
            Progress.Stage.REPLAY,
            done * WeightedFile.Reader.BATCH / (double) file.count(),
            Estimate.UNKNOWN,
            0);
      }
    }
    List<CrossSectionEstimator> channels =
        file.description().estimators().stream()
            .map(stored -> CrossSectionEstimator.of(stored.state()))
            .toList();
    for (int channel = 0; offered > 0 && channel < channels.size(); channel++) {
      channels.get(channel).scale(remapping.factor(channel) * rebuilt / offered);
    }
    return new Sampled(
        new TrialSums(0, channels, spectrum),
        List.of(),
        run.physics().newEventSums().state(),
        sink.eventsInHand(),
        file.count());
  }

  private List<Replay.StoredPoint> points(List<WeightedEvent> events) {
    return events.stream()
        .flatMap(
            event ->
                remapping.point(event, grids.channels().get(event.channel()).sampling()).stream())
        .toList();
  }

  private BadInputException otherEvents() {
    return Format.refusal(
        file.path(),
        "was made with plugins that give other events. Use those, or generate again."
            + changedPlugins);
  }
}
