package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Optional;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.store.Spool;
import org.alphorn.kernel.unweighting.Candidates;
import org.alphorn.kernel.unweighting.Census;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.unweighting.WeightedEvent;
import org.alphorn.kernel.warmup.Findings;
import org.alphorn.kernel.warmup.Plan;
import org.alphorn.kernel.warmup.WarmUpFile;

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
  private final RunIdentity physics;
  private final Site site;
  private final Census census;

  public Weighing(Generator generator, RunIdentity physics, Site site) {
    this.generator = generator;
    this.physics = physics;
    this.site = site;
    census = new Census(0, generator.goal.watchesTails());
  }

  /** Runs, once, and writes the files whose names start with this stem. */
  public StepResult run(OutputFolder folder, String stem) throws IOException {
    Setup setup = generator.setup;
    try (var run = new MainRun(generator, Part.WHOLE, site);
        var spool = new Spool(site.scratchFolder().resolve("weighted"))) {
      Ledger ledger = run.ledger;
      Findings findings = run.warmUp();
      Plan plan = Plan.of(findings, run.goal).withAllWeights(Refinement.LEAST_TRIALS);
      var refinement = new Refinement(findings);
      run.fold(findings, plan, new Keeping(refinement, spool, ledger));
      int grids = WarmUpFile.of(physics, setup, findings).store(folder.create(stem + FIRST_GRIDS));
      WarmUpFile.of(physics, setup, refinement.refined()).store(folder.create(stem + LAST_GRIDS));
      List<StepResult.Ceiling> ceilings = List.of();
      if (run.goal.events() > 0) {
        Format.Writer file = WeightedFile.FORMAT.writer(folder.create(stem + EVENTS));
        Channels.newInputStream(spool.contents()).transferTo(file.body());
        file.finish(
            new WeightedFile(
                    physics,
                    grids,
                    run.goal.seed(),
                    plan.trials(),
                    ledger.warmUpTrials,
                    Undecayed.of(setup),
                    ledger.tallies)
                ::write);
        StepResult.Ceiling chosen = ceiling(run.goal.overweightLimit(), plan);
        ledger.maxWeightPb = chosen.maxWeightPb();
        ledger.overweightShare = chosen.overweightShare();
        ceilings = OVERWEIGHT_SHARES.stream().map(share -> ceiling(share, plan)).toList();
      }
      ledger.stop();
      return new StepResult(ledger.result(), ceilings);
    }
  }

  private final class Keeping implements MainRun.Keeper {
    private final Refinement refinement;
    private final Spool spool;
    private final Ledger ledger;
    private double largest;

    Keeping(Refinement refinement, Spool spool, Ledger ledger) {
      this.refinement = refinement;
      this.spool = spool;
      this.ledger = ledger;
    }

    @Override
    public long take(UnitResult unit) throws IOException {
      refinement.add(unit);
      for (int row = 0; generator.goal.events() > 0 && row < unit.kept().size(); row++) {
        largest = Math.max(largest, unit.kept().get(row, Candidates.Column.WEIGHT));
        Optional<WeightedEvent> event = WeightedEvent.thinned(unit.kept(), row, THINNING * largest);
        if (event.isPresent()) {
          spool.room(WeightedEvent.BYTES).put(event.get().bytes());
          census.add(event.get());
          ledger.weightedEvents++;
        }
      }
      return census.eventsAt(census.maximumFor(generator.goal.overweightLimit()));
    }

    @Override
    public void sync() throws IOException {
      spool.sync();
    }

    @Override
    public void write(Encoder out) {
      census.write(out);
      spool.write(out);
      out.number(largest);

      refinement.write(out);
    }

    @Override
    public void restore(Decoder in) throws IOException {
      census.restore(in);
      spool.restore(in);
      largest = in.number();

      refinement.restore(in);
    }
  }

  private StepResult.Ceiling ceiling(double overweightLimit, Plan plan) {
    double maximum = census.maximumFor(overweightLimit);
    return new StepResult.Ceiling(
        plan.trials() * maximum, census.overweightShare(maximum), census.eventsAt(maximum));
  }
}
