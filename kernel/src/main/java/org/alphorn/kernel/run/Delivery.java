package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.kernel.crew.Clocks;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Census;
import org.alphorn.kernel.unweighting.Selection;

/** Selects unweighted events and writes them. */
record Delivery(Setup setup, Crew crew, Ledger ledger) {
  /** Takes batches of candidates that are to be events. */
  interface Intake {
    void take(Iterator<Candidates> batches) throws IOException;
  }

  /** Hands all of a run's to an intake. */
  interface Supply {
    void feed(Intake intake) throws IOException;
  }

  Selection selection(long events, double overweightLimit, double leastKey, Path scratchFolder)
      throws IOException {
    return new Selection(
        events,
        overweightLimit,
        new Census(leastKey, ledger.goal.watchesTails()),
        ledger.goal.keepOverweights(),
        setup.vectors(),
        scratchFolder);
  }

  /**
   * Notes the figures of a full selection, whose weights are in pb once multiplied by a unit's
   * trials.
   */
  void note(Selection selection, int unitTrials) {
    ledger.eventsInHand = selection.eventsInHand();
    ledger.overweightShare = selection.overweightShare();
    ledger.maxWeightPb = unitTrials * selection.maximumWeight();
  }

  /** Writes so many events. An empty sample gets no files. */
  void write(Supply supply, long count, EventSink sink) throws IOException {
    record Prepared(EventWriter.Batch batch, List<Event> events) {}
    if (ledger.estimate().value() == 0) {
      return;
    }
    double start = Clocks.now().cpu();
    double meanBias = ledger.meanBias();
    try (EventWriter writer =
        sink.open(new Sample(ledger.estimate().value(), ledger.estimate().error(), count))) {
      supply.feed(
          batches ->
              crew.run(
                  batches,
                  rows -> {
                    List<Event> events = setup.reweighting.unweighted(rows, meanBias);
                    return new Prepared(writer.prepare(events), events);
                  },
                  prepared -> {
                    prepared.batch().write();
                    prepared.events().forEach(ledger::observe);
                    ledger.written += prepared.events().size();
                    return ledger.report(
                        Progress.Stage.WRITING, (double) ledger.written / count, ledger.written);
                  }));
    }
    ledger.writingSeconds = Clocks.now().cpu() - start;
  }
}
