package org.alphorn.kernel.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.crew.Checkpoints;
import org.alphorn.kernel.crew.Clocks;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.Iteration;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.Census;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.warmup.Findings;
import org.alphorn.kernel.warmup.Outlook;
import org.alphorn.kernel.warmup.Plan;
import org.alphorn.kernel.warmup.WarmUp;

/**
 * A run from its start or its checkpoint: the warm-up, then units with fixed grids until the goal
 * is met. The warm-up's points count for nothing.
 */
final class MainRun implements AutoCloseable {
  /** What a run keeps of its units besides their sums. */
  interface Keeper {
    /** Returns how many unweighted events all units so far would give. */
    default long take(UnitResult unit) throws IOException {
      return 0;
    }

    /** Puts on the disk what {@link #write} only refers to. */
    default void sync() throws IOException {}

    default void write(Encoder out) {}

    default void restore(Decoder in) throws IOException {}
  }

  final Crew crew;
  final Ledger ledger;
  final Goal goal;

  private final Generator generator;
  private final Part part;
  private final Site site;
  private final Outlook outlook;
  private Optional<Decoder> stored = Optional.empty();

  /** False in the middle of a fold, when there can be no checkpoint. */
  private boolean whole = true;

  private boolean done;

  MainRun(Generator generator, Part part, Site site) {
    this.generator = generator;
    this.part = part;
    this.site = site;
    goal = generator.goal.of(part);
    crew = new Crew(site, generator.setup::worker);
    ledger = generator.ledger(site, goal);
    outlook = new Outlook(generator.goal.events(), site.warnings(), () -> Clocks.now().wall());
  }

  /** Warms up for the goal of all parts together, unless that is stored. */
  Findings warmUp() throws IOException {
    Optional<Decoder> checkpoint = site.checkpoints().stored();
    checkpoint.ifPresent(ledger::addTimes);
    stored = checkpoint.filter(Decoder::flag);
    Findings findings;
    if (stored.isPresent()) {
      Decoder in = stored.get();
      findings = Findings.read(in);
      ledger.warmUp.addAll(in.list(() -> Iteration.read(in)));
    } else if (generator.storedFindings().isPresent()) {
      findings = generator.storedFindings().get();
    } else {
      var warmUp = new WarmUp(generator.setup, generator.goal, crew, site.progress(), outlook);
      checkpoint.ifPresent(warmUp::restore);
      findings = warmUp.run(() -> save(false, () -> {}, warmUp::write));
      ledger.warmUp.addAll(warmUp.iterations());
      generator.store(findings);
    }
    ledger.warmUpTrials = ledger.warmUp.stream().mapToLong(Iteration::trials).sum();
    ledger.begin();
    return findings;
  }

  /** Folds units until the goal is met. A plan with all weights also fills the histograms. */
  void fold(Findings findings, Plan plan, Keeper keeper) throws IOException {
    done = findings.isEmpty();
    if (stored.isPresent()) {
      Decoder in = stored.get();
      ledger.convergence.addAll(in.list(() -> Iteration.read(in)));
      done = in.flag();
      ledger.addSums(in);
      keeper.restore(in);
    }
    Checkpoints.Pause pause =
        () ->
            save(
                true,
                keeper::sync,
                out -> {
                  findings.write(out);
                  out.list(ledger.warmUp, iteration -> iteration.write(out));
                  out.list(ledger.convergence, point -> point.write(out));
                  out.flag(done);
                  ledger.writeSums(out);
                  keeper.write(out);
                });
    pause.take();
    if (!done) {
      try {
        foldUnits(findings, plan, keeper, pause);
      } catch (IOException | RuntimeException failure) {
        saveAfter(failure, pause);
        throw failure;
      }
      pause.take();
    }
  }

  /** The overweight share of new points, as many as the card's part of the run's. */
  double freshOverweightShare(Plan plan, double maximum) throws IOException {
    long count = (long) Math.ceil(goal.overweightCheck() * ledger.units);
    var weights = Census.emptyWeights();
    crew.run(
        LongStream.range(0, count)
            .mapToObj(n -> plan.unit(goal.seed(), WorkUnit.CHECK, part.unit(n)))
            .iterator(),
        result -> {
          weights.add(result.exactWeights(), 1, 1);
          return ledger.report(
              Progress.Stage.CHECK,
              (result.unit().number() + 1.0) / (part.unit(count - 1) + 1),
              ledger.written);
        });
    return weights.excessOver(maximum) / weights.sum();
  }

  @Override
  public void close() {
    crew.close();
  }

  private void foldUnits(Findings findings, Plan plan, Keeper keeper, Checkpoints.Pause pause)
      throws IOException {
    double expectedTrials = Plan.expectedTrials(findings, generator.goal);
    var rule = StoppingRule.of(goal, part.count(), findings.surveyedTrials());
    record Weighed(UnitResult unit, List<Event> events) {}
    crew.runUnits(
        LongStream.iterate(ledger.units, n -> n + 1)
            .mapToObj(n -> plan.unit(goal.seed(), WorkUnit.MAIN_RUN, part.unit(n)))
            .iterator(),
        unit ->
            new Weighed(
                unit,
                plan.hasAllWeights()
                    ? generator.setup.reweighting.weighted(unit.kept())
                    : List.of()),
        weighed -> {
          whole = false;
          weighed.events().forEach(ledger::observe);
          ledger.eventsInHand = keeper.take(weighed.unit());
          double fraction = rule.fraction(ledger.fold(weighed.unit()), ledger.eventsInHand);
          done = fraction >= 1;
          whole = true;
          if (site.checkpoints().isDue()) {
            pause.take();
          }
          double trials = (double) ledger.units * plan.trials();
          double total = fraction > 0 ? trials / fraction : expectedTrials / part.count();
          outlook.count(plan.trials());
          outlook.expect(total * part.count(), total - trials);
          return ledger.report(
              goal.events() == 0 ? Progress.Stage.INTEGRATION : Progress.Stage.GENERATION,
              fraction,
              Math.min(ledger.eventsInHand, goal.events()));
        });
  }

  private void save(boolean warmedUp, Checkpoints.Pause prepare, Consumer<Encoder> state)
      throws IOException {
    whole = false;
    site.checkpoints()
        .save(
            prepare,
            out -> {
              ledger.writeTimes(out);
              out.flag(warmedUp);
              state.accept(out);
            });
    whole = true;
  }

  /** If this fails too, the checkpoint before stands. */
  private void saveAfter(Exception failure, Checkpoints.Pause pause) {
    try {
      if (whole) {
        pause.take();
      }
    } catch (IOException second) {
      failure.addSuppressed(second);
    }
  }
}
