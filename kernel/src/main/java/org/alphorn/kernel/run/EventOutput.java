package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.integration.Estimate;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.Written;
import org.alphorn.kernel.store.StoredEvents;

/**
 * The last step of a run: it makes events of the selected candidates, writes them, and measures
 * them.
 */
final class EventOutput {
  /** Events with their text, which the threads prepare. */
  private record Batch(List<Event> events, EventWriter.Batch text) {}

  private EventOutput() {}

  /**
   * Returns the outcome of a run that writes no events, whose histograms are those of its weighted
   * events.
   */
  static Written none(RunResources run, Sampled sampled) {
    EventSums sums = run.physics().newEventSums();
    sums.add(sampled.eventSums());
    return new Written(0, sums, 0);
  }

  /**
   * Writes the events of some files, one file after the other. An empty sample gets no output.
   *
   * @param weightUnit turns the candidates' weights into pb for the mean bias; 1 unless stored
   *     events get other decays
   */
  static Written write(
      RunResources run,
      Sampled sampled,
      double weightUnit,
      List<StoredEvents> files,
      EventSink sink)
      throws IOException {
    Estimate estimate = sampled.estimate();
    if (estimate.value() == 0) {
      return none(run, sampled);
    }
    double start = Clocks.now().cpu();
    double meanBias =
        run.physics().config().trialPhysics().bias().isPresent()
            ? sampled.trials().meanBias(weightUnit)
            : 1;
    long total = files.stream().mapToLong(StoredEvents::count).sum();
    EventSums sums = run.physics().newEventSums();
    long written = 0;
    try (EventWriter writer = sink.open(estimate, total)) {
      for (StoredEvents file : files) {
        try (var rows = file.open();
            var batches =
                run.executor()
                    .map(
                        rows,
                        each ->
                            prepare(
                                run.physics().eventBuilder().unweighted(each, meanBias), writer))) {
          while (batches.hasNext()) {
            Batch batch = batches.next();
            batch.text().write();
            batch.events().forEach(sums::add);
            written += batch.events().size();
            run.report(
                Progress.Stage.WRITING, (double) written / (double) total, estimate, written);
          }
        }
      }
    }
    return new Written(written, sums, Clocks.now().cpu() - start);
  }

  private static Batch prepare(List<Event> events, EventWriter writer) {
    return new Batch(events, writer.prepare(events));
  }
}
