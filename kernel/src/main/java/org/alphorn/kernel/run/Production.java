package org.alphorn.kernel.run;

import java.io.IOException;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.unweighting.UnitResult;
import org.alphorn.kernel.warmup.Findings;
import org.alphorn.kernel.warmup.Plan;

/** The main job: the cross section, and the card's unweighted events if it asks for any. */
record Production(Generator generator, Site site, EventSink sink) {
  /** Gets what a farm's part has made, before its events are written. */
  interface Archive {
    void store(Ledger ledger, Delivery.Supply events, long count) throws IOException;
  }

  RunResult run(Part part, Archive archive) throws IOException {
    try (var run = new MainRun(generator, part, site)) {
      Findings findings = run.warmUp();
      Plan plan = Plan.of(findings, generator.goal);
      if (generator.goal.events() > 0 && !findings.isEmpty()) {
        generate(run, findings, plan, archive);
      } else {
        run.fold(findings, plan.withAllWeights(Integer.MAX_VALUE), new MainRun.Keeper() {});
        archive.store(run.ledger, intake -> {}, 0);
        run.ledger.stop();
      }
      return run.ledger.result();
    }
  }

  private void generate(MainRun run, Findings findings, Plan plan, Archive archive)
      throws IOException {
    var delivery = new Delivery(generator.setup, run.crew, run.ledger);
    try (var selection =
        delivery.selection(
            run.goal.events(), run.goal.overweightLimit(), plan.leastKey(), site.scratchFolder())) {
      run.fold(findings, plan, new Selecting(selection));
      delivery.note(selection, plan.trials());
      Delivery.Supply events = intake -> intake.take(selection.events());
      archive.store(run.ledger, events, selection.count());
      delivery.write(events, selection.count(), sink);
      run.ledger.stop();
      if (run.goal.overweightCheck() > 0) {
        run.ledger.freshOverweightShare = run.freshOverweightShare(plan, selection.maximumWeight());
      }
    }
  }

  private record Selecting(Selection selection) implements MainRun.Keeper {
    @Override
    public long take(UnitResult unit) throws IOException {
      selection.add(unit.exactWeights(), unit.kept());
      return selection.eventsInHand();
    }

    @Override
    public void sync() throws IOException {
      selection.sync();
    }

    @Override
    public void write(Encoder out) {
      selection.write(out);
    }

    @Override
    public void restore(Decoder in) throws IOException {
      selection.restore(in);
    }
  }
}
