package org.alphorn.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.alphorn.api.Plugin;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.EventSink;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.TextFile;
import org.alphorn.launcher.job.Job;
import org.alphorn.launcher.plugins.Plugins;

/**
 * Runs cards inside a Java program, which gets the events. Any number of runs may share one
 * library, also at the same time, and then share its compiled code.
 *
 * <pre>{@code
 * var alphorn = Library.withPlugins(Path.of("alphorn/plugins"));
 * var outcome = alphorn.card(Path.of("wjet.yaml")).set("jets=3").run(event -> ...);
 * }</pre>
 */
public final class Library {
  /** The result of a run. */
  public record Outcome(
      double crossSectionPb, double errorPb, long events, double overweightShare) {}

  private final Plugins plugins;
  private final Lanes lanes;

  private Library(Plugins plugins, Lanes lanes) {
    this.plugins = plugins;
    this.lanes = lanes;
  }

  /**
   * Returns a library with the plugins of the class path and of some jars or folders. Warnings go
   * to the {@link System.Logger} that has this class's name.
   */
  public static Library withPlugins(Path... places) {
    Lanes lanes = Lanes.widest();
    lanes.slowdown().ifPresent(Library::warn);
    return new Library(Plugins.discover(List.of(places), Library::warn), lanes);
  }

  private static void warn(String warning) {
    System.getLogger(Library.class.getName()).log(System.Logger.Level.WARNING, warning);
  }

  /**
   * Returns a library that also has a plugin of the program's own, which replaces any plugin of the
   * same type and name.
   */
  public Library with(Plugin plugin) {
    return new Library(plugins.with(plugin), lanes);
  }

  /** Returns a run of the card in a file. */
  public Run card(Path file) {
    return new Run(() -> UncheckedCard.read(file), Runtime.getRuntime().availableProcessors());
  }

  /** Returns a run of the card in a YAML text. */
  public Run yaml(String card) {
    return new Run(
        () -> UncheckedCard.of("the card", Path.of(""), TextFile.tidy(card), Source::line),
        Runtime.getRuntime().availableProcessors());
  }

  /** A card that is yet to be run. It never changes: each method gives a new one. */
  public final class Run {
    private final Supplier<UncheckedCard> cardSupplier;
    private final int threads;

    private Run(Supplier<UncheckedCard> cardSupplier, int threads) {
      this.cardSupplier = cardSupplier;
      this.threads = threads;
    }

    /**
     * Returns this run with keys changed as by {@code --set}, such as {@code "cuts.jet.minPt=30"}.
     */
    public Run set(String... assignments) {
      List<String> copy = List.of(assignments);
      return new Run(() -> cardSupplier.get().override("set", copy), threads);
    }

    /**
     * Returns this run with another number of threads. The default is all cores, and the events do
     * not depend on the number.
     */
    public Run threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("A run needs a thread, but got " + count + ".");
      }
      return new Run(cardSupplier, count);
    }

    /**
     * Runs the card, and passes the events to the consumer in their order, on the calling thread.
     * No file is left, whatever the card's outputs.
     *
     * @throws org.alphorn.api.card.BadInputException with all that is wrong in the card
     */
    public Outcome run(Consumer<Event> consumer) throws IOException {
      RunResult result = job().run(threads, EventSink.of(consumer), Library::warn);
      result.warnings().forEach(Library::warn);
      return new Outcome(
          result.crossSectionPb(), result.errorPb(), result.events(), result.overweightShare());
    }

    /**
     * Returns the checked card as an internal type. Unlike the rest of this class, it may change
     * between releases.
     */
    public Job job() {
      UncheckedCard card = cardSupplier.get();
      return Job.prepare(
          card.text("outputs").isPresent() ? card : card.override("set", List.of("outputs=[]")),
          plugins,
          lanes);
    }
  }
}
