package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.kernel.channel.WardIdentity;
import org.alphorn.kernel.crew.Checkpoints;
import org.alphorn.kernel.crew.Clocks;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.histogram.Booking;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.kernel.phasespace.SamplerVersion;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.record.Ancestries;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.setup.Facilities;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.unweighting.Probes;
import org.alphorn.kernel.unweighting.UnitBytes;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.Worker;
import org.alphorn.kernel.variation.Variations;
import org.alphorn.kernel.warmup.Findings;
import org.alphorn.kernel.warmup.WarmUpFile;

/** The kernel's entry point: a checked card, ready to run. */
public final class Generator {
  private static final int PROTON = 2212;

  /** Where the warm-up is kept, and what is there already. */
  private record Store(Path file, RunIdentity physics, Optional<Findings> findings) {}

  final Setup setup;
  final Goal goal;
  private final Clocks setupTime;
  private final Optional<Store> store;
  private final AtomicReference<Probes> probes;

  private Generator(
      Setup setup,
      Goal goal,
      Clocks setupTime,
      Optional<Store> store,
      AtomicReference<Probes> probes) {
    this.setup = setup;
    this.goal = goal;
    this.setupTime = setupTime;
    this.store = store;
    this.probes = probes;
  }

  /** The keys that every process has. */
  public static List<Setting<?>> settings() {
    return Setting.all(Goal.settings(), Setup.settings(), Booking.settings());
  }

  /** Those of the keys that leave the weights and their sampler alone, such as the seed. */
  public static List<Setting<?>> goalSettings() {
    return Setting.all(Goal.settings(), Variations.settings(), Mlm.showerSettings()).stream()
        .filter(each -> !each.key().equals(SamplerVersion.SETTING.key()))
        .toList();
  }

  /** Those of the keys that only reach the steering of a shower. */
  public static List<Setting<?>> steeringSettings() {
    return Mlm.showerSettings();
  }

  /** The keys that only say what is measured. */
  public static List<Setting<?>> histogramSettings() {
    return Booking.settings();
  }

  /**
   * Checks the card and derives the channels.
   *
   * @throws org.alphorn.api.card.BadInputException with all that is wrong
   */
  public static Generator prepare(HardProcess process, RunCard card, Facilities facilities) {
    Clocks start = Clocks.now();
    var setup = new Setup(process, card, facilities);
    return new Generator(
        setup,
        Goal.read(card),
        Clocks.now().minus(start),
        Optional.empty(),
        new AtomicReference<>(Probes.NONE));
  }

  /** These values, with the PDF known by its own values and not by its path. */
  public Map<String, String> withPdfFingerprint(Map<String, String> values) {
    PartonDensities densities = setup.conditions.densities();
    var keys = new HashMap<>(values);
    keys.put(
        PdfLibrary.KEY, "%s (%08x)".formatted(densities.name(), densities.grid().fingerprint()));
    return keys;
  }

  /** What its physics gives at fixed points. They are taken once, and only if a file needs them. */
  public Probes probes() {
    return probes.updateAndGet(known -> known.equals(Probes.NONE) ? Probing.of(setup) : known);
  }

  /** Those of some decayers whose modes the process takes for this card. */
  public List<Decayer> decayersInUse(HardProcess process, RunCard card, List<Decayer> decayers) {
    List<Outgoing> particles =
        process.define(card, setup.model).finalStates().stream().flatMap(List::stream).toList();
    return decayers.stream()
        .filter(decayer -> particles.stream().anyMatch(each -> offersModeOf(decayer, each)))
        .toList();
  }

  private boolean offersModeOf(Decayer decayer, Outgoing outgoing) {
    Outgoing.Mode mode =
        outgoing instanceof Outgoing.Decaying onShell
            ? onShell.mode()
            : outgoing instanceof Outgoing.OffShell offShell ? offShell.mode() : null;
    return mode != null
        && decayer.modes(outgoing.particle(), setup.model).keySet().stream()
            .anyMatch(mode.name()::equalsIgnoreCase);
  }

  /**
   * One that takes its warm-up from a file or, if there is none yet, stores it there.
   *
   * @throws org.alphorn.api.card.BadInputException if the file does not fit or cannot be written
   */
  public Generator withWarmUp(Path file, RunIdentity physics) throws IOException {
    return new Generator(
        setup,
        goal,
        setupTime,
        Optional.of(new Store(file, physics, WarmUpFile.open(file, physics, setup))),
        probes);
  }

  public int subprocessCount() {
    return setup.subprocesses;
  }

  /** The names under which its subprocesses are summarised. */
  public List<String> subprocessClasses() {
    return setup.classes().stream().distinct().sorted().toList();
  }

  /** The process's named scales, the default first. */
  public List<String> scaleChoices() {
    return setup.scaleChoices;
  }

  /** How far its amplitudes are from gauge invariance; see {@link WardIdentity#largestResidue}. */
  public OptionalDouble gaugeResidue() {
    return new WardIdentity(setup.amplitudes, setup.partonic, setup.lanes)
        .largestResidue(setup.integrands.stream().map(Integrand::channel).toList());
  }

  public int channelCount() {
    return setup.integrands.size();
  }

  /** This run's, as {@link Checkpoints#open} finds them. */
  public Checkpoints checkpoints(Path scratchFolder, RunIdentity card, double seconds)
      throws IOException {
    return Checkpoints.open(scratchFolder, WarmUpFile.channelHash(setup), card, seconds);
  }

  /** How many unweighted events the card asks for. */
  public long events() {
    return goal.events();
  }

  /** The values in force for keys whose default depends on other keys. */
  public Map<String, String> derivedSettings() {
    return Map.copyOf(setup.derivedSettings);
  }

  /** What the user must know of the card before it runs. */
  public List<String> warnings() {
    return List.copyOf(setup.warnings);
  }

  /** What outputs are told, with the parts that the kernel does not know. */
  public RunSetup describe(String process, Map<String, String> card, Map<String, String> versions) {
    Beams beams = setup.conditions.beams();
    PartonDensities densities = setup.conditions.densities();
    return new RunSetup(
        process,
        new RunSetup.Beam(PROTON, beams.firstEnergy()),
        new RunSetup.Beam(beams.antiproton() ? -PROTON : PROTON, beams.secondEnergy()),
        densities.name(),
        densities.lhapdfId(),
        setup.model,
        setup.matching.map(Mlm::forShower),
        setup.variations.groups(),
        setup.conditions.bias().isPresent() || goal.keepOverweights(),
        card,
        versions,
        Ancestries.of(setup.integrands));
  }

  /** Adapts, integrates and writes the events. The outcome does not depend on the threads. */
  public RunResult run(Site site, EventSink sink) throws IOException {
    return new Production(this, site, sink).run(Part.WHOLE, (ledger, events, count) -> {});
  }

  /** The same for one job of a farm, which also leaves the file that {@link Merging} needs. */
  public RunResult runPart(Site site, EventSink sink, PartLabel label, OutputFolder folder)
      throws IOException {
    return new Production(this, site, sink)
        .run(
            label.part(),
            (ledger, events, count) -> PartFile.write(folder, label, setup, ledger, events, count));
  }

  /** Only warms up, for the card's whole goal, and stores that. */
  public void warmUp(Site site, RunIdentity physics, OutputStream file) throws IOException {
    try (var run = new MainRun(this, Part.WHOLE, site)) {
      WarmUpFile.of(physics, setup, run.warmUp()).store(file);
    }
  }

  /** The files of the run's own parton densities. */
  public PdfSet.Source pdfSource() {
    return setup.pdfSource;
  }

  /** What a machine of a cluster does: from a batch to the result of each of its units. */
  public Function<byte[], IntFunction<byte[]>> remoteWork() {
    Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    return batch -> {
      List<WorkUnit> units = UnitBytes.units(batch);
      return index -> {
        Worker worker = Objects.requireNonNullElseGet(idle.poll(), setup::worker);
        byte[] result = UnitBytes.perform(worker, units.get(index));
        idle.add(worker);
        return result;
      };
    };
  }

  Ledger ledger(Site site, Goal own) {
    return new Ledger(setup, own, site.progress(), Clocks.now().minus(setupTime));
  }

  Optional<Findings> storedFindings() {
    return store.flatMap(Store::findings);
  }

  void store(Findings findings) throws IOException {
    if (store.isPresent()) {
      WarmUpFile.FORMAT.write(
          store.get().file(), WarmUpFile.of(store.get().physics(), setup, findings)::write);
    }
  }
}
