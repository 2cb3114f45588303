package org.alphorn.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.run.MatrixElements;
import org.alphorn.launcher.Options.Overrides;
import org.alphorn.launcher.Options.PluginPath;
import org.alphorn.launcher.Options.Resources;
import org.alphorn.launcher.Options.Threads;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.card.Keys;
import org.alphorn.launcher.output.RunFolder;
import org.alphorn.launcher.plugins.Installed;
import org.alphorn.launcher.plugins.Plugins;
import org.alphorn.launcher.points.PointsFile;
import org.alphorn.launcher.report.ProgressDisplay;
import org.alphorn.launcher.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The commands. Results go to {@code out}; progress and messages go to {@code err}. */
@Command(
    name = "alphorn",
    description = "Generates leading-order multiparton events for hadron colliders.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    footer = "%nExit status: 0 done; 2 bad input, before any work; 1 anything else.")
final class Commands {
  private static final String CARD = "The run card, in YAML.";

  private final PrintWriter out;
  private final PrintWriter err;

  Commands(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Command(name = "run", description = "Compute the cross section and write unweighted events.")
  void run(
      @Parameters(paramLabel = "CARD", description = CARD) Path card,
      @Mixin Overrides overrides,
      @Mixin Resources resources,
      @Mixin PluginPath pluginPath)
      throws IOException {
    runDraft(overrides.applyTo(Draft.read(card)), card, resources, pluginPath);
  }

  @Command(name = "integrate", description = "Compute the cross section alone.")
  void integrate(
      @Parameters(paramLabel = "CARD", description = CARD) Path card,
      @Mixin Overrides overrides,
      @Mixin Resources resources,
      @Mixin PluginPath pluginPath)
      throws IOException {
    Draft draft = overrides.applyTo(Draft.read(card)).override("integrate", List.of("events=0"));
    runDraft(draft, card, resources, pluginPath);
  }

  @Command(name = "check", description = "Validate a card and show its settings, without running.")
  void check(
      @Parameters(paramLabel = "CARD", description = CARD) Path card,
      @Mixin Overrides overrides,
      @Mixin PluginPath pluginPath) {
    var job = Job.prepare(overrides.applyTo(Draft.read(card)), pluginPath.discover(err), lanes());
    out.println(job.settingsTable());
    out.println(job.outline() + ". The card is ready to run.");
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
            .applyTo(new Draft("the command line"))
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
    int count = threads.count();
    Plugins plugins = pluginPath.discover(err);
    Lanes lanes = lanes();
    int unexplained =
        validation.run(
            bundledCards("paper"),
            (card, folder) -> runJob(Job.prepare(card, plugins, lanes), count, folder),
            out);
    if (unexplained > 0) {
      err.println("Rows that differ without a known cause: " + unexplained + ".");
    }
    return unexplained > 0 ? 1 : 0;
  }

  @Command(name = "bench", description = "Measure the speed: of the bundled cases, or of cards.")
  void bench(@Mixin Bench bench, @Mixin PluginPath pluginPath)
      throws IOException, InterruptedException {
    Plugins plugins = pluginPath.discover(err);
    Lanes lanes = lanes();
    out.print(
        bench.run(
            bundledCards("bench"),
            card -> Job.prepare(card, plugins, lanes),
            pluginPath.folders,
            err));
  }

  private static Path bundledCards(String folder) {
    return Path.of(System.getProperty("alphorn.home", "."), "configs", folder);
  }

  private void runDraft(Draft draft, Path card, Resources resources, PluginPath pluginPath)
      throws IOException {
    int threads = resources.threads.count();
    var job = Job.prepare(draft, pluginPath.discover(err), lanes());
    if (resources.warmUp != null) {
      job = job.withWarmUp(resources.warmUp);
    }
    try (var folder = resources.claimFolder(card, err)) {
      out.print(runJob(job, threads, folder));
    }
  }

  /** Returns the summary. */
  private String runJob(Job job, int threads, RunFolder folder) throws IOException {
    err.println(job.outline() + ", on " + threads + (threads == 1 ? " thread." : " threads."));
    // Java cannot tell whether standard error is a terminal, so the start script does.
    boolean terminal = Boolean.getBoolean("alphorn.terminal");
    try (var progress = new ProgressDisplay(err, terminal, System::nanoTime)) {
      return job.run(threads, folder, progress);
    }
  }

  private Lanes lanes() {
    Lanes lanes = Lanes.widest();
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
