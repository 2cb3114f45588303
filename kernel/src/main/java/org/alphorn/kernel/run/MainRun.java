package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.unweighting.Census;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;

/** Folds units with fixed grids until the goal is met. The warm-up's points count for nothing. */
record MainRun(Setup setup, Goal goal, Plan plan, Crew crew, Ledger ledger) {
  /** Takes all weighted events of a unit. */
  interface Keeper {
    /** Returns how many unweighted events all so far would give. */
    long take(UnitResult unit, List<Event> events) throws IOException;
  }

  void integrate() throws IOException {
    if (setup.variations.isEmpty()) {
      crew.run(units(), result -> goesOn(result, 0));
    } else {
      new MainRun(setup, goal, plan.withAllWeights(Integer.MAX_VALUE), crew, ledger)
          .weigh((unit, events) -> 0);
    }
    ledger.stop();
  }

  /** For a plan with all weights. */
  void weigh(Keeper keeper) throws IOException {
    record Weighed(UnitResult unit, List<Event> events) {}
    crew.run(
        units(),
        unit -> {
          UnitResult result = crew.worker().run(unit);
          return new Weighed(result, setup.reweighting.events(result.kept(), true));
        },
        weighed -> {
          weighed.events().forEach(ledger.variations::add);
          return goesOn(weighed.unit(), keeper.take(weighed.unit(), weighed.events()));
        });
  }

  void generate(Path scratchFolder, EventSink sink) throws IOException {
    var delivery = new Delivery(setup, crew, ledger);
    try (var selection =
        delivery.selection(goal.events(), goal.overweightLimit(), plan.leastKey(), scratchFolder)) {
      crew.run(
          units(),
          result -> {
            selection.add(result.exactWeights(), result.kept());
            return goesOn(result, selection.eventsInHand());
          });
      delivery.write(selection, plan.trials(), sink, event -> {});
      ledger.stop();
      if (goal.overweightCheck() > 0) {
        ledger.freshOverweightShare = freshOverweightShare(selection.maximumWeight());
      }
    }
  }

  private boolean goesOn(UnitResult result, long eventsInHand) {
    double precise = ledger.fold(result);
    ledger.eventsInHand = eventsInHand;
    return goal.events() == 0
        ? ledger.report(Progress.Stage.INTEGRATION, precise, 0)
        : ledger.report(
            Progress.Stage.GENERATION,
            Math.min(precise, (double) eventsInHand / goal.events()),
            Math.min(eventsInHand, goal.events()));
  }

  /** The overweight share of new points, as many as the card's part of the run's. */
  private double freshOverweightShare(double maximum) throws IOException {
    long count = (long) Math.ceil(goal.overweightCheck() * ledger.units);
    var weights = Census.emptyWeights();
    crew.run(
        LongStream.range(0, count)
            .mapToObj(n -> plan.unit(goal.seed(), WorkUnit.CHECK, n))
            .iterator(),
        result -> {
          weights.add(result.exactWeights(), 1, 1);
          return ledger.report(
              Progress.Stage.CHECK, (result.unit().number() + 1.0) / count, ledger.written);
        });
    return weights.excessOver(maximum) / weights.sum();
  }

  private Iterator<WorkUnit> units() {
    return LongStream.iterate(0, number -> number + 1)
        .mapToObj(number -> plan.unit(goal.seed(), WorkUnit.MAIN_RUN, number))
        .iterator();
  }
}
