package org.alphorn.launcher.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.kernel.matrixelement.MatrixElements;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.store.WeightedFile;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.ChosenPlugins;
import org.alphorn.launcher.card.JetRange;
import org.alphorn.launcher.card.Keys;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.cli.Options.CardRun;
import org.alphorn.launcher.cli.Options.Overrides;
import org.alphorn.launcher.cli.Options.PluginPath;
import org.alphorn.launcher.cli.Options.Threads;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.job.Job;
import org.alphorn.launcher.job.MergeTask;
import org.alphorn.launcher.job.RunTask;
import org.alphorn.launcher.job.StoredRuns;
import org.alphorn.launcher.job.Task;
import org.alphorn.launcher.job.TaskRunner;
import org.alphorn.launcher.job.UnweightTask;
import org.alphorn.launcher.job.WarmUpTask;
import org.alphorn.launcher.job.WeightedTask;
import org.alphorn.launcher.manual.Catalogue;
import org.alphorn.launcher.manual.Completion;
import org.alphorn.launcher.manual.ProcessPages;
import org.alphorn.launcher.manual.Schema;
import org.alphorn.launcher.plugins.Installed;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;
import org.alphorn.launcher.points.PointsFile;
import org.alphorn.launcher.text.Table;
import org.alphorn.launcher.validation.Fingerprint;
import org.alphorn.launcher.validation.Validation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The commands. Results go to {@code out}; progress and messages go to {@code err}. */
@Command(
    name = "alphorn",
    description = "Generates leading-order multiparton events for hadron colliders.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    footer = "%nExit status: 0 done; 2 bad input, before any work; 1 anything else.")
public final class Commands {
  private static final String PROCESS = "One of those that alphorn --help lists.";

  private final PrintWriter out;
  private final PrintWriter err;
  private final Supplier<Lanes> widestLanes;

  @Spec CommandSpec spec = CommandSpec.create();

  public Commands(PrintWriter out, PrintWriter err, Supplier<Lanes> widestLanes) {
    this.widestLanes = widestLanes;
    this.out = out;
    this.err = err;
  }

  @Command(name = "run", description = "Compute the cross section and write unweighted events.")
  void run(@Mixin CardRun run, @Mixin Options.WarmUpStore warmUp, @Mixin Options.Farm farm)
      throws IOException {
    Optional<FarmJob> part = farm.part();
    perform(
        run,
        run.readCard(),
        Step.RUN,
        warmUp::fileOf,
        (sample, job) -> RunTask.of(warmUp.applyTo(job, sample), part));
  }

  @Command(name = "warm-up", description = "Only warm up, for the jobs of a batch farm to share.")
  void warmUp(@Mixin CardRun run) throws IOException {
    perform(
        run,
        run.readCard(),
        Step.WARM_UP,
        sample -> Optional.empty(),
        (sample, job) -> new WarmUpTask(job));
  }

  @Command(name = "merge", description = "Join the parts of a batch farm's run.")
  void merge(
      @Parameters(
              paramLabel = "DIR",
              arity = "1..*",
              description = "The folders of the runs with --job.")
          List<Path> parts,
      @Mixin Overrides overrides,
      @Mixin RunOptions options,
      @Mixin PluginPath pluginPath)
      throws IOException {
    options.check();
    Function<UncheckedCard, Job> prepare = preparation(pluginPath).compose(overrides::applyTo);
    SampleSetRun.of(JetRange.folders(parts), (sample, folders) -> MergeTask.of(folders, prepare))
        .perform(options, Path.of("merged"), out, err);
  }

  @Command(
      name = "integrate",
      description = "Compute the cross section, grids and histograms: ALPGEN's mode 0.")
  void integrate(@Mixin CardRun run, @Mixin Options.WarmUpStore warmUp) throws IOException {
    perform(
        run,
        run.readCard().override("integrate", List.of("events=0")),
        Step.INTEGRATE,
        warmUp::fileOf,
        (sample, job) -> new WeightedTask(warmUp.applyTo(job, sample), Step.INTEGRATE));
  }

  @Command(
      name = "generate",
      description = "Store enough weighted events for the card's events: ALPGEN's mode 1.")
  void generate(@Mixin CardRun run, @Mixin Options.WarmUpStore warmUp) throws IOException {
    perform(
        run,
        run.readCard(),
        Step.GENERATE,
        warmUp::fileOf,
        (sample, job) -> new WeightedTask(warmUp.applyTo(job, sample), Step.GENERATE));
  }

  @Command(
      name = "unweight",
      description = "Turn stored weighted events into unweighted ones: ALPGEN's mode 2.")
  void unweight(@Mixin CardRun run, @Mixin Options.WeightedSource source) throws IOException {
    RunOptions options = run.options;
    OptionalDouble maxWeightPb = source.maxWeightPb();
    Path from = source.folder(run.card, options.out);
    if (options.out == null
        && (options.resume || !Files.exists(from.resolve(Step.UNWEIGHT.resultName())))) {
      options.out = from;
    }
    perform(
        run,
        run.readCard(),
        Step.UNWEIGHT,
        sample ->
            Optional.of(
                from.resolve(sample).resolve(Step.GENERATE.stem() + WeightedFile.FIRST_GRIDS)),
        (sample, job) -> UnweightTask.of(job, from.resolve(sample), maxWeightPb));
  }

  @Command(name = "import", description = "Print an ALPGEN v2 input card as YAML.")
  void importCard(
      @Parameters(paramLabel = "PROCESS", description = "The ALPGEN program that the card is for.")
          String process,
      @Parameters(paramLabel = "CARD", description = "Its input card.") Path card,
      @Mixin PluginPath pluginPath) {
    out.print(new CardImport(pluginPath.discover(err), err).yaml(process, card));
  }

  @Command(name = "check", description = "Validate a card and show its settings, without running.")
  void check(
      @Parameters(paramLabel = "CARD", description = Options.CARD) Path card,
      @Mixin Overrides overrides,
      @Mixin PluginPath pluginPath) {
    for (Job job :
        JetRange.samples(overrides.applyTo(UncheckedCard.read(card))).entrySet().stream()
            .map(sample -> JetRange.seeded(sample.getKey(), sample.getValue()))
            .map(preparation(pluginPath))
            .toList()) {
      out.println(job.settingsTable());
      job.warnings().forEach(warning -> err.println("Warning: " + warning));
      out.println(job.outline() + ". The card is ready to run.");
    }
  }

  @Command(name = "init", description = "Print a commented card to start from.")
  void init(
      @Parameters(paramLabel = "PROCESS", description = PROCESS) String process,
      @Mixin PluginPath pluginPath) {
    Plugins plugins = pluginPath.discover(err);
    out.print(
        new ProcessPages(
                new Catalogue(plugins),
                ChosenPlugins.of(cardOf(process), plugins, KernelSettings.all()).process())
            .card());
  }

  @Command(
      name = "describe",
      description = "Show a process's settings and subprocesses, or else all settings as Markdown.")
  void describe(
      @Parameters(paramLabel = "PROCESS", arity = "0..1", description = PROCESS)
          @Nullable String process,
      @Mixin Overrides overrides,
      @Mixin PluginPath pluginPath) {
    var catalogue = new Catalogue(pluginPath.discover(err));
    if (process == null) {
      out.print(catalogue.markdown());
    } else {
      Job job =
          Job.prepare(
              overrides.applyTo(
                  cardOf(process).override("describe", List.of("events=0", "outputs=[]"))),
              catalogue.plugins(),
              lanes());
      out.print(new ProcessPages(catalogue, job.chosen().process()).description(job.generator()));
    }
  }

  @Command(name = "schema", description = "Print a JSON Schema of cards, for editors.")
  void schema(@Mixin PluginPath pluginPath) {
    out.print(new Schema(new Catalogue(pluginPath.discover(err))).json());
  }

  @Command(name = "completion", description = "Print a completion script for bash and zsh.")
  void completion(@Mixin PluginPath pluginPath) {
    out.print(new Completion(new Catalogue(pluginPath.discover(err))).script(spec.commandLine()));
  }

  @Command(name = "me", description = "Print the squared matrix element of each point in a file.")
  void matrixElements(
      @Parameters(
              paramLabel = "POINTS",
              description =
                  "One JSON object a line, with in, out and momenta; optionally orders, widths.")
          Path file,
      @Mixin Overrides overrides) {
    Lanes lanes = lanes();
    MatrixElements elements =
        overrides
            .applyTo(new UncheckedCard("the command line"))
            .check(new Keys("me", MatrixElements.settings()))
            .accept(card -> new MatrixElements(card, lanes));
    for (var point : PointsFile.read(file, elements::check)) {
      out.printf(Locale.ROOT, "%.16e\n", elements.squared(point));
    }
  }

  @Command(name = "plugins", description = "List the installed plugins.")
  void plugins(@Mixin PluginPath pluginPath) {
    var table = new Table("lllll").row("Kind", "Name", "Version", "Description", "Jar");
    for (Installed each : pluginPath.discover(err).installed()) {
      var plugin = each.plugin();
      table.row(
          each.kind().label(), plugin.name(), each.version(), plugin.description(), each.jar());
    }
    out.print(table);
  }

  @Command(
      name = "validate",
      description = "Compare cross sections with the paper's and with other programs'.")
  int validate(@Mixin Validation validation, @Mixin Threads threads, @Mixin PluginPath pluginPath)
      throws IOException {
    var runner =
        new TaskRunner(
            threads.count(), RunOptions.CHECKPOINT_SECONDS, Optional.empty(), progress -> {}, err);
    Function<UncheckedCard, Job> prepare = preparation(pluginPath);
    return validation.run(
        bundledCards("paper"),
        Fingerprint.ofCode(pluginPath.discover(new PrintWriter(Writer.nullWriter()))),
        (card, folder) -> runner.perform(RunTask.of(prepare.apply(card), Optional.empty()), folder),
        out,
        err);
  }

  @Command(name = "bench", description = "Measure the speed: of the bundled cases, or of cards.")
  void bench(@Mixin BenchCommand bench, @Mixin PluginPath pluginPath)
      throws IOException, InterruptedException {
    Function<UncheckedCard, Job> prepare = preparation(pluginPath);
    out.print(bench.run(bundledCards("bench"), prepare, pluginPath.folders, err));
  }

  /** The part of the help that lists the installed processes. */
  public String processes() {
    var table = new Table("lll");
    new PluginPath()
        .discover(err)
        .all(PluginType.PROCESS)
        .forEach(each -> table.row("", each.name(), each.description()));
    return "\nProcesses:\n" + table;
  }

  private static UncheckedCard cardOf(String process) {
    return new UncheckedCard("the command line")
        .override("PROCESS", List.of(Card.assignment("process", List.of(process))));
  }

  private static Path bundledCards(String folder) {
    return Path.of(System.getProperty("alphorn.home", "."), "configs", folder);
  }

  /**
   * Performs a step for each sample of a card.
   *
   * @param warmUp the file, if any, from which a sample takes its grids
   */
  private void perform(
      CardRun run,
      UncheckedCard card,
      Step step,
      Function<String, Optional<Path>> warmUp,
      BiFunction<String, Job, Task> task)
      throws IOException {
    run.options.check();
    Map<String, UncheckedCard> samples = JetRange.samples(card);
    var stored = new StoredRuns();
    for (String sample : samples.keySet()) {
      if (run.options.resume) {
        stored.addFolder(run.options.chosenFolder(run.card).resolve(sample), step);
      }
      warmUp.apply(sample).ifPresent(stored::addWarmUp);
    }
    Function<UncheckedCard, Job> prepare = preparation(run.pluginPath);
    SampleSetRun.of(
            samples,
            (sample, each) ->
                task.apply(sample, prepare.apply(JetRange.seeded(sample, stored.applyTo(each)))))
        .perform(run.options, run.card, out, err);
  }

  private Function<UncheckedCard, Job> preparation(PluginPath pluginPath) {
    Plugins plugins = pluginPath.discover(err);
    Lanes lanes = lanes();
    return card -> Job.prepare(card, plugins, lanes);
  }

  private Lanes lanes() {
    Lanes lanes = widestLanes.get();
    lanes.slowdown().ifPresent(err::println);
    return lanes;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Alphorn " + Plugins.alphornVersion()};
    }
  }
}
