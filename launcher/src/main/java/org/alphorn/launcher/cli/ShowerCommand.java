package org.alphorn.launcher.cli;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.alphorn.api.output.Shower;
import org.alphorn.kernel.result.Progress;
import org.alphorn.launcher.job.StopSignal;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.shower.FinishedRun;
import org.alphorn.launcher.shower.ShowerFolder;
import org.alphorn.launcher.shower.ShowerResult;
import org.alphorn.launcher.text.ProgressDisplay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that takes a run's events through a shower program. */
@Command(
    name = "shower",
    description = "Shower a run or a matched set with Pythia 8, into HepMC3 files.")
public final class ShowerCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder of the run or the set.")
  Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Of the shower. Default: 1.")
  long seed = 1;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a setting of Pythia, as in --set PartonLevel:MPI=off. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--replace", description = "Replace the files of an earlier shower.")
  boolean replace;

  @Mixin Options.Threads threads = new Options.Threads();
  @Mixin Options.PluginPath pluginPath = new Options.PluginPath();

  private final PrintWriter out;
  private final PrintWriter err;

  public ShowerCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    var options = new Shower.Options(seed, threads.count(), List.copyOf(settings), System.getenv());
    var run = FinishedRun.in(folder);
    Shower shower = showerFor(run);
    List<Path> results =
        Stream.concat(Stream.of(folder), run.samples().stream().map(FinishedRun.Sample::folder))
            .map(each -> each.resolve(ShowerResult.NAME))
            .toList();
    try (var stopSignal = new StopSignal(Double.POSITIVE_INFINITY);
        var staging = ShowerFolder.claim(folder)) {
      for (Path earlier : results) {
        if (!replace && Files.exists(earlier)) {
          throw cannotStart(
              earlier
                  + " is the result of an earlier shower. Add --replace, or move its files away.");
        }
      }
      ShowerResult result = perform(shower, run, options, staging, stopSignal);
      // A result marks the files beside it as complete and as its own.
      for (Path earlier : results) {
        Files.deleteIfExists(earlier);
      }
      publish(result, staging);
    }
    return 0;
  }

  private Shower showerFor(FinishedRun run) {
    return pluginPath.discover(err).all(PluginType.OUTPUT).stream()
        .flatMap(output -> output.shower().stream())
        .filter(each -> run.filled().stream().allMatch(sample -> each.reads(sample.folder())))
        .findFirst()
        .orElseThrow(
            () ->
                cannotStart(
                    folder
                        + " lacks the events or the steering for Pythia 8. Make them with pythia"
                        + " among the card's outputs, and pythia.version 8."));
  }

  private ShowerResult perform(
      Shower shower,
      FinishedRun run,
      Shower.Options options,
      ShowerFolder staging,
      StopSignal stopSignal)
      throws IOException, InterruptedException {
    List<Shower.Sample> samples = new ArrayList<>();
    for (FinishedRun.Sample each : run.filled()) {
      samples.add(new Shower.Sample(each.folder(), each.events(), staging.scratch()));
    }
    double events = samples.stream().mapToLong(Shower.Sample::events).sum();
    try (var display =
        new ProgressDisplay(err, Boolean.getBoolean("alphorn.terminal"), System::nanoTime)) {
      Iterator<Shower.Outcome> outcomes =
          shower
              .run(
                  samples,
                  options,
                  read ->
                      stopSignal
                          .andThen(display)
                          .accept(
                              new Progress(
                                  Progress.Stage.SHOWER,
                                  read / events,
                                  Double.NaN,
                                  Double.NaN,
                                  read)))
              .iterator();
      Map<FinishedRun.Sample, Shower.Outcome> all = new LinkedHashMap<>();
      run.samples()
          .forEach(each -> all.put(each, each.isEmpty() ? ShowerResult.EMPTY : outcomes.next()));
      return new ShowerResult(all, options);
    }
  }

  private void publish(ShowerResult result, ShowerFolder staging) throws IOException {
    List<Path> written = new ArrayList<>();
    for (var sample : result.samples().entrySet()) {
      Path own = sample.getKey().folder();
      for (Path file : sample.getValue().files()) {
        written.add(ShowerFolder.publish(file, own));
      }
      if (!own.equals(folder)) {
        publish(result.of(sample.getKey()), own, staging);
      }
    }
    written.add(publish(result, folder, staging));
    result.warnings().forEach(warning -> err.println("Warning: " + warning));
    out.print(result.table());
    written.forEach(file -> out.println("Wrote " + file));
  }

  private static Path publish(ShowerResult result, Path to, ShowerFolder staging)
      throws IOException {
    return ShowerFolder.publish(
        Files.writeString(staging.scratch().resolve(ShowerResult.NAME), result.json()), to);
  }
}
