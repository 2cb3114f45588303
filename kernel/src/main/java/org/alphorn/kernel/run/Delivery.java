package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Selection;

/** Selects unweighted events and writes them. */
record Delivery(Setup setup, Crew crew, Ledger ledger) {
  Selection selection(long events, double overweightLimit, double leastKey, Path scratchFolder)
      throws IOException {
    int vectors = setup.integrands.stream().mapToInt(Integrand::vectors).max().orElse(0);
    return new Selection(events, overweightLimit, leastKey, vectors, scratchFolder);
  }

  /**
   * Writes the events of a full selection.
   *
   * @param unitTrials turns its weights into pb
   * @param analysis sees each event
   */
  void write(Selection selection, int unitTrials, EventSink sink, Consumer<Event> analysis)
      throws IOException {
    record Prepared(EventWriter.Batch batch, List<Event> events) {}
    long count = selection.count();
    ledger.eventsInHand = selection.eventsInHand();
    ledger.overweightShare = selection.overweightShare();
    ledger.maxWeightPb = unitTrials * selection.maximumWeight();
    double start = Clocks.now().cpu();
    try (EventWriter writer =
        sink.open(new Sample(ledger.estimate().value(), ledger.estimate().error(), count))) {
      crew.run(
          selection.events(),
          rows -> {
            List<Event> events = setup.reweighting.events(rows, false);
            return new Prepared(writer.prepare(events), events);
          },
          prepared -> {
            prepared.batch().write();
            prepared.events().forEach(analysis.andThen(ledger.variations::add));
            ledger.written += prepared.events().size();
            return ledger.report(
                Progress.Stage.WRITING, (double) ledger.written / count, ledger.written);
          });
    }
    ledger.writingSeconds = Clocks.now().cpu() - start;
  }
}
