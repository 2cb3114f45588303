package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.result.Convergence;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.TrialSums;
import org.alphorn.kernel.store.PartFile;

/** Adds up the totals of a farm's parts, one part at a time, so that only one is in memory. */
final class PartPool {
  private final long wantedEvents;
  private final TrialSums trials;
  private final EventSums events;
  private final Convergence convergence = new Convergence(List.of());
  private StageTimes times = StageTimes.NONE;
  private double overweightShare;
  private double maxWeightPb;
  private long warmUpTrials;
  private long eventsInHand;

  PartPool(Physics physics) {
    wantedEvents = physics.config().goal().events();
    trials = TrialSums.empty(physics.channels().size());
    events = physics.newEventSums();
  }

  /** Adds the totals of a part, given the number of its events. */
  void add(PartFile.Totals part, long partEvents) {
    overweightShare +=
        part.overweightShare() * (double) partEvents / (double) Math.max(1, wantedEvents);
    maxWeightPb = Math.max(maxWeightPb, part.maxWeightPb());
    warmUpTrials += part.warmUpTrials();
    times = times.plus(part.times());
    eventsInHand += part.sampled().eventsInHand();
    trials.add(part.sampled().trials());
    events.add(part.sampled().eventSums());
    convergence.add(trials.summary());
  }

  PartFile.Totals totals() {
    return new PartFile.Totals(
        overweightShare,
        maxWeightPb,
        warmUpTrials,
        times,
        new Sampled(trials, convergence.points(), events.state(), eventsInHand, 0));
  }
}
