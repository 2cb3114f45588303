package org.alphorn.kernel.run;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.unweighting.Replay;
import org.alphorn.kernel.unweighting.Selection;
import org.alphorn.kernel.unweighting.Tally;
import org.alphorn.kernel.unweighting.WeightedEvent;
import org.alphorn.kernel.warmup.Findings;
import org.alphorn.kernel.warmup.WarmUpFile;

/** The paper's mode 2: unweighted events from a file of weighted ones. */
public final class Unweighting {
  private static final int CHUNK = 1 << 14;

  private final Generator generator;
  private final Path file;
  private final Format.Stored stored;
  private final WeightedFile description;
  private final Findings findings;
  private final Redecay redecay;
  private final Optional<String> warning;
  private final String suspects;
  private double offered;
  private double rebuilt;

  /**
   * Checks the files that a {@link Weighing} wrote under a stem.
   *
   * @param versions those that the folder's result names, for a file that does not name its own
   * @throws org.alphorn.api.card.BadInputException if they fit neither each other nor the card
   */
  public Unweighting(
      Generator generator,
      RunIdentity physics,
      Path folder,
      String stem,
      Map<String, String> versions)
      throws IOException {
    this.generator = generator;
    file = folder.resolve(stem + Weighing.EVENTS);
    stored = WeightedFile.FORMAT.read(file);
    description = WeightedFile.read(stored.contents());
    RunIdentity made = description.physics().orVersions(versions);
    suspects = physics.suspects(made);
    physics.requireValues(
        made,
        key -> !key.startsWith("decays."),
        file,
        "holds the events of other physics. Use the card that made it; only the decays may change.");
    Path gridFile = folder.resolve(stem + Weighing.FIRST_GRIDS);
    Format.Stored grids = WarmUpFile.FORMAT.read(gridFile);
    if (grids.checksum() != description.grids()) {
      throw Format.refusal(
          gridFile,
          "does not hold the grids that "
              + file
              + " was made with. Put back those, or generate again.");
    }
    findings = WarmUpFile.read(grids.contents()).findings();
    List<Undecayed> wanted = Undecayed.of(generator.setup);
    RunIdentity present =
        physics.hasValuesOf(made)
            ? physics
            : physics.with(
                Probing.apartFromDecays(generator.setup, description.channels(), wanted));
    present.requireProbes(made, file);
    warning = present.doubt(made, file);
    redecay = new Redecay(description.channels(), wanted);
    if (!redecay.isPossible()) {
      physics.requireValues(
          made,
          key -> true,
          file,
          "cannot give these decays: they differ in what the cuts see, or in which particles decay at all. Generate with them.");
      throw strangers();
    }
  }

  /** That of the stored events, from which all choices here follow too. */
  public long seed() {
    return description.seed();
  }

  /**
   * Writes the card's number of events, or as many as there are within its overweight limit.
   *
   * @param maxWeightPb if given, takes the place of both
   */
  public StepResult run(Site site, OptionalDouble maxWeightPb, EventSink sink) throws IOException {
    warning.ifPresent(site.warnings());
    Ledger ledger = generator.ledger(site, generator.goal);
    ledger.begin();
    ledger.weightUnit = redecay.weightUnit();
    ledger.warmUpTrials = description.warmUpTrials();
    ledger.weightedEvents = stored.bodyBytes() / WeightedEvent.BYTES;

    try (var crew = new Crew(site, generator.setup::worker)) {
      var delivery = new Delivery(generator.setup, crew, ledger);
      try (var selection =
          maxWeightPb.isPresent()
              ? delivery.selection(
                  Long.MAX_VALUE,
                  1,
                  maxWeightPb.getAsDouble() / description.unitTrials(),
                  site.scratchFolder())
              : delivery.selection(
                  generator.goal.events(),
                  generator.goal.overweightLimit(),
                  0,
                  site.scratchFolder())) {
        replay(crew, selection, ledger);
        List<Tally> tallies = description.tallies();
        for (int channel = 0; offered > 0 && channel < tallies.size(); channel++) {
          tallies.get(channel).scale(redecay.factor(channel) * rebuilt / offered);
        }
        ledger.take(
            description.channels().stream().map(Undecayed::subprocessClass).toList(), tallies);
        delivery.note(selection, description.unitTrials());
        delivery.write(intake -> intake.take(selection.events()), selection.count(), sink);
      }
    }
    ledger.stop();
    return new StepResult(ledger.result(), List.of());
  }

  private void replay(Crew crew, Selection selection, Ledger ledger) throws IOException {
    long total = ledger.weightedEvents;
    long[] done = {0};
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(stored.bodyStart());
      crew.run(
          LongStream.iterate(total, left -> left > 0, left -> left - CHUNK)
              .mapToObj(left -> read(in, Math.min(CHUNK, left)))
              .iterator(),
          points -> crew.worker().replay(points),
          result -> {
            if (result.strangers() > 0) {
              throw strangers();
            }
            offered += result.offered();
            rebuilt += result.weights().sum();
            selection.add(result.weights(), result.candidates());
            ledger.spectrum.add(result.weights(), description.unitTrials());
            done[0] += CHUNK;
            return ledger.report(Progress.Stage.REPLAY, (double) done[0] / total, 0);
          });
    }
  }

  private List<Replay.Point> read(DataInputStream in, long count) {
    List<Replay.Point> points = new ArrayList<>();
    try {
      for (int i = 0; i < count; i++) {
        var event = WeightedEvent.read(in);
        redecay
            .point(event, findings.channels().get(event.channel()).sampling())
            .ifPresent(points::add);
      }
    } catch (IOException trouble) {
      throw new UncheckedIOException(trouble);
    }
    return points;
  }

  private BadInputException strangers() {
    return Format.refusal(
        file,
        "was made with plugins that give other events. Use those, or generate again." + suspects);
  }
}
