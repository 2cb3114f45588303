package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.histogram.Histograms;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Census;
import org.alphorn.kernel.unweighting.WeightedEvent;

/**
 * The paper's modes 0 and 1: a run of weighted events, which are stored if the card asks for
 * events.
 */
public final class Weighing {
  /**
   * The endings of the files of the grids after the warm-up and after the run, and of the events.
   */
  public static final String FIRST_GRIDS = ".grid1";

  public static final String LAST_GRIDS = ".grid2";
  public static final String EVENTS = ".wgt";

  /** As in the paper, events are thinned to this part of the largest weight so far. */
  private static final double THINNING = 0.01;

  private static final List<Double> OVERWEIGHT_SHARES =
      List.of(0.0, 0.001, 0.01, 0.02, 0.03, 0.04, 0.05);

  private final Generator generator;
  private final PhysicsKeys physics;
  private final Ledger ledger;
  private final Site site;
  private final Census census = new Census(0);
  private final Histograms histograms = new Histograms();
  private double largest;

  public Weighing(Generator generator, PhysicsKeys physics, Site site) {
    this.generator = generator;
    this.physics = physics;
    this.site = site;
    ledger = generator.ledger(site);
  }

  /** Runs, once, and writes the files whose names start with this stem. */
  public StepResult run(OutputFolder folder, String stem) throws IOException {
    Setup setup = generator.setup;
    Goal goal = generator.goal;
    try (var crew = new Crew(site.threads(), setup::worker)) {
      Generator.Start start = generator.start(crew, site, ledger);
      int grids = store(start.findings(), folder.create(stem + FIRST_GRIDS));
      Plan plan = Plan.of(start.findings(), goal).withAllWeights(Refinement.LEAST_TRIALS);
      var refinement = new Refinement(start.findings());
      Format.Writer file =
          goal.events() == 0 ? null : WeightedFile.FORMAT.writer(folder.create(stem + EVENTS));
      new MainRun(setup, goal, plan, crew, ledger)
          .weigh(
              (unit, events) -> {
                events.forEach(histograms::add);
                refinement.add(unit);
                return file == null ? 0 : keep(unit.kept(), file);
              });
      List<StepResult.Ceiling> ceilings = List.of();
      if (file != null) {
        file.finish(
            new WeightedFile(
                    physics,
                    grids,
                    goal.seed(),
                    plan.trials(),
                    ledger.warmUpTrials,
                    Undecayed.of(setup),
                    ledger.tallies)
                ::write);
        StepResult.Ceiling chosen = ceiling(goal.overweightLimit(), plan);
        ledger.maxWeightPb = chosen.maxWeightPb();
        ledger.overweightShare = chosen.overweightShare();
        ceilings = OVERWEIGHT_SHARES.stream().map(share -> ceiling(share, plan)).toList();
      }
      store(refinement.refined(), folder.create(stem + LAST_GRIDS));
      ledger.stop();
      return new StepResult(
          ledger.result(),
          histograms.normalised(ledger.estimate().value()),
          start.iterations(),
          ceilings);
    }
  }

  /** Returns the unweighted events in hand. */
  private long keep(Candidates candidates, Format.Writer file) throws IOException {
    for (int row = 0; row < candidates.size(); row++) {
      largest = Math.max(largest, candidates.get(row, Candidates.Column.WEIGHT));
      Optional<WeightedEvent> event = WeightedEvent.thinned(candidates, row, THINNING * largest);
      if (event.isPresent()) {
        file.write(event.get().bytes());
        census.add(event.get());
        ledger.weightedEvents++;
      }
    }
    return census.eventsAt(census.maximumFor(generator.goal.overweightLimit()));
  }

  private StepResult.Ceiling ceiling(double overweightLimit, Plan plan) {
    double maximum = census.maximumFor(overweightLimit);
    return new StepResult.Ceiling(
        plan.trials() * maximum, census.overweightShare(maximum), census.eventsAt(maximum));
  }

  /** Returns the file's checksum. */
  private int store(Findings findings, OutputStream stream) throws IOException {
    return WarmUpFile.FORMAT
        .writer(stream)
        .finish(WarmUpFile.of(physics, generator.setup, findings)::write);
  }
}
