package org.alphorn.plugins.pythia;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import org.alphorn.api.output.EventFile;
import org.alphorn.api.output.Shower;

/** Showers samples with the Pythia 8 of this machine, each into one HepMC3 file. */
final class Pythia8Shower implements Shower {
  private static final String STEM = PythiaExporter.STEM;

  @Override
  public boolean reads(Path folder) {
    return Files.exists(steering(folder)) && Files.exists(events(folder));
  }

  @Override
  public List<Outcome> run(List<Sample> samples, Options options, LongConsumer progress)
      throws IOException, InterruptedException {
    options.settings().forEach(Pythia8Shower::check);
    var installation = new PythiaInstallation(options.environment());
    List<SplitFile> files = new ArrayList<>();
    for (Sample sample : samples) {
      files.add(SplitFile.of(events(sample.folder()), sample.events(), sample.scratch()));
    }
    progress.accept(0);
    Path program = installation.compile(samples.get(0).scratch());
    try (var pythias = new PythiaProcesses(installation, program, options.threads(), progress)) {
      List<Callable<EventCounts>> tasks = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        Path steering = steering(samples.get(i).folder());
        SplitFile file = files.get(i);
        for (SplitFile.Piece piece : file.pieces()) {
          tasks.add(() -> pythias.shower(piece, steering, settings(piece, options)));
        }
      }
      List<EventCounts> counts = pythias.all(tasks);
      List<Outcome> outcomes = new ArrayList<>();
      for (int i = 0, first = 0; i < samples.size(); i++) {
        int end = first + files.get(i).pieces().size();
        outcomes.add(joinPieces(samples.get(i), files.get(i), counts.subList(first, end), pythias));
        first = end;
      }
      return outcomes;
    }
  }

  private static void check(String setting) {
    if (!setting.matches("\\s*[A-Za-z0-9]\\S*\\s*=.*")) {
      throw cannotStart(
          "--set is \""
              + setting
              + "\", but must be a Pythia setting, such as PartonLevel:MPI=off.");
    } else if (setting.matches(
        "(?i)\\s*(Random:|Main:numberOfEvents|Beams:(LHEF|frameType|nSkipLHEFatInit)).*")) {
      throw cannotStart(
          "--set is \"%s\", but alphorn shower chooses the events and the random numbers. Remove it, or use --seed."
              .formatted(setting));
    }
  }

  private static List<String> settings(SplitFile.Piece piece, Options options) {
    // In this mode the main program keeps the spins of all taus, also in the files of 0.1.0.
    List<String> settings = new ArrayList<>(List.of("TauDecays:externalMode = 1"));
    settings.addAll(options.settings());
    settings.add("Main:numberOfEvents = " + piece.events());
    settings.add("Random:setSeed = on");
    settings.add("Random:seed = " + piece.seed(options.seed()));
    return settings;
  }

  private static Outcome joinPieces(
      Sample sample, SplitFile file, List<EventCounts> counts, PythiaProcesses pythias)
      throws IOException, InterruptedException {
    EventCounts all = counts.stream().reduce(EventCounts.NONE, EventCounts::plus);
    double sigma = file.crossSectionPb() * all.share();
    double error =
        Math.hypot(file.errorPb() * all.share(), file.crossSectionPb() * all.shareError());
    String attribute = attribute(sigma, error, all);
    var output = new EventFile(STEM + ".hepmc", events(sample.folder()).toString().endsWith(".gz"));
    List<Callable<Path>> tasks = new ArrayList<>();
    long before = 0;
    for (int i = 0; i < counts.size(); i++) {
      SplitFile.Piece piece = file.pieces().get(i);
      // The main program has divided each weight by the size of its piece.
      double factor = piece.events() * sigma / all.kept().sum();
      var part = new HepMcPiece(i == 0, i == counts.size() - 1, before, factor, attribute);
      tasks.add(
          () -> {
            part.rewrite(piece.file(".hepmc"), piece.file(".ready"), output.compressed());
            return piece.file(".ready");
          });
      before += counts.get(i).kept().count();
    }
    List<Path> files = new ArrayList<>();
    files.add(join(pythias.all(tasks), sample.scratch().resolve(output.name())));
    files.add(
        join(
            file.pieces().stream().map(piece -> piece.file(".log")).toList(),
            sample.scratch().resolve(STEM + ".log")));
    if (!Files.exists(sample.folder().resolve(MainProgram.NAME))) {
      files.add(
          Files.writeString(sample.scratch().resolve(MainProgram.NAME), MainProgram.source()));
    }
    return new Outcome(sigma, error, all.kept().count(), files, warnings(all));
  }

  /** HepMC3 wants a cross section for every weight, and its version 3.1 crashes without. */
  private static String attribute(double sigma, double error, EventCounts all) {
    var text =
        new StringBuilder(
            String.format(
                Locale.ROOT, "%.10e %.10e %d %d", sigma, error, all.kept().count(), all.read()));
    for (double sum : all.variations()) {
      double ratio = sum / all.kept().sum();
      text.append(
          String.format(Locale.ROOT, " %.10e %.10e", sigma * ratio, error * Math.abs(ratio)));
    }
    return text.toString();
  }

  private static List<String> warnings(EventCounts all) {
    List<String> warnings = new ArrayList<>();
    if (100 * all.lost() >= all.read()) {
      warnings.add(
          "Pythia could not complete %d of %d events. The cross section assumes that they are like the rest. See %s.log for the cause."
              .formatted(all.lost(), all.read(), STEM));
    }
    if (all.kept().count() == 0) {
      warnings.add(
          "The veto has left none of the %d events. Make more, or lower matching.jetPt."
              .formatted(all.read()));
    }
    return warnings;
  }

  /** Appends some files to each other, and deletes them as it goes. */
  private static Path join(List<Path> parts, Path whole) throws IOException {
    try (OutputStream out = Files.newOutputStream(whole)) {
      for (Path part : parts) {
        Files.copy(part, out);
        Files.delete(part);
      }
    }
    return whole;
  }

  private static Path steering(Path folder) {
    return folder.resolve(STEM + ".cmnd");
  }

  private static Path events(Path folder) {
    Path plain = folder.resolve(STEM + ".lhe");
    return Files.exists(plain) ? plain : folder.resolve(STEM + ".lhe.gz");
  }
}
