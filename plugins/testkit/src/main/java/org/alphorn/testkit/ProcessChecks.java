package org.alphorn.testkit;

import static org.alphorn.testkit.Laws.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alphorn.api.output.Event;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.SingleEvent;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.job.Job;

/** Checks a process's amplitudes and events. */
final class ProcessChecks {
  private static final int EVENTS = 4000;

  /** Rounding leaves about 1e-28 of a squared amplitude; a missing diagram leaves order one. */
  private static final double GAUGE_RESIDUE = 1e-20;

  private ProcessChecks() {}

  static List<Event> check(Library alphorn, String process, String... settings) throws IOException {
    var distributions = new Distributions();
    Library.Run card =
        alphorn.with(distributions).yaml("events: " + EVENTS).set(process).set(settings);
    Job job = card.job();
    WardIdentity.largestResidue(job.generator().physics())
        .ifPresent(
            residue ->
                require(
                    residue < GAUGE_RESIDUE,
                    "The amplitudes are not gauge invariant: a pure-gauge gluon keeps "
                        + residue
                        + " of their square."));
    List<Event> events = new ArrayList<>();
    RunResult unweighted =
        job.run(Runtime.getRuntime().availableProcessors(), EventSink.of(events::add));
    events.forEach(EventLaws::check);
    checkCuts(job.chosen().process().define(job.card(), job.setup(job.values()).model()), events);

    distributions.fitTo(events);
    RunResult weighted =
        card.set("events=0", "seed=1001", "analyses=" + distributions.name())
            .job()
            .run(Runtime.getRuntime().availableProcessors(), EventSink.of(event -> {}));
    Laws.requireAgreement(
        weighted.crossSectionPb(),
        unweighted.crossSectionPb(),
        Math.hypot(weighted.errorPb(), unweighted.errorPb()),
        "The cross section of another seed");
    distributions.compare(weighted.details().histograms());
    return List.copyOf(events);
  }

  /**
   * Checks that the events pass the cuts. Half of the events have their beams exchanged if all cuts
   * claim to be symmetric, so a false claim shows here. After on-shell decays, only the cuts on
   * single particles and pairs still mean the same.
   */
  private static void checkCuts(ProcessDefinition process, List<Event> events) {
    boolean decays =
        process.finalStates().stream()
            .flatMap(List::stream)
            .anyMatch(Outgoing.Decaying.class::isInstance);
    var single = new SingleEvent(Lanes.atMost(1).math());
    for (Cut cut : process.cuts()) {
      if (!decays
          || cut instanceof Cuts.MinPt
          || cut instanceof Cuts.MaxEta
          || cut instanceof Cuts.MinDeltaR) {
        require(
            events.stream().allMatch(event -> single.passes(event, List.of(cut))),
            "Some events fail the cut "
                + cut
                + ". Does it name all roles that it looks at, and is it as symmetric as it says?");
      }
    }
  }
}
