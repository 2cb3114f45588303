package org.alphorn.kernel.run;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.crew.Clocks;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.setup.Part;
import org.alphorn.kernel.setup.RunIdentity;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.warmup.WarmUpFile;

/**
 * Joins the parts of a farm. Their trials are pooled channel by channel, as if one run had made
 * them: a mean weighted by the parts' errors would favour those that missed the large weights.
 */
public final class Merging {
  private final Generator generator;
  private final Ledger ledger;
  private final SortedMap<Integer, Delivery.Supply> supplies = new TreeMap<>();
  private final List<String> warnings;
  private long events;
  private Consumer<Progress> progress = unseen -> {};

  /**
   * Checks the parts in some folders, given in any order.
   *
   * @param first the label of any of them
   * @param card all that the generator's events depend on
   * @param versionsIn those that a folder's result names, for a part that does not name its own
   * @throws BadInputException unless they are all parts of this card's run, each once
   */
  public Merging(
      Generator generator,
      RunIdentity card,
      PartLabel first,
      List<Path> folders,
      Function<Path, Map<String, String>> versionsIn)
      throws IOException {
    this.generator = generator;
    ledger =
        new Ledger(generator.setup, generator.goal, each -> progress.accept(each), Clocks.now());
    ledger.begin();
    int channels = WarmUpFile.channelHash(generator.setup);
    int count = first.part().count();
    SortedMap<Integer, List<Path>> places = new TreeMap<>();
    var comparison = new PartComparison(card);
    for (Path folder : folders) {
      var file = new PartFile(folder);
      Part part = file.label.part();
      RunIdentity stored = file.label.card();
      if (stored.isOfFirstRelease()) {
        stored = stored.orVersions(versionsIn.apply(folder));
      }
      card.require(
          stored,
          file.path,
          "is part of another run than "
              + folders.get(0)
              + ". Merge only the parts of one card and seed.");
      if (part.count() != count) {
        throw Format.refusal(
            file.path,
            "is part %s, but %s is one of %d. Merge only the parts of one division."
                .formatted(part, folders.get(0), count));
      } else if (file.channels != channels) {
        throw Format.refusal(
            file.path,
            "was made with plugins that give other channels. Merge with those."
                + card.suspects(stored));
      }
      places.computeIfAbsent(part.number(), number -> new ArrayList<>()).add(folder);
      supplies.put(part.number(), file.supply(generator.setup.vectors()));
      var alone = new Ledger(generator.setup, generator.goal, unseen -> {}, Clocks.now());
      alone.begin();
      comparison.add(folder, stored, file.estimate(alone));
      file.addTo(ledger, generator.goal.events());
      events += file.events;
    }
    requireEachOnce(places, count);
    warnings = comparison.warnings();
  }

  /** Writes the events of all parts, in the order of their numbers. */
  public RunResult run(Site site, EventSink sink) throws IOException {
    progress = site.progress();
    warnings.forEach(site.warnings());
    if (generator.goal.events() > 0) {
      try (var crew = new Crew(site, generator.setup::worker)) {
        Delivery.Supply all =
            intake -> {
              for (Delivery.Supply supply : supplies.values()) {
                supply.feed(intake);
              }
            };
        new Delivery(generator.setup, crew, ledger).write(all, events, sink);
      }
    }
    ledger.stop();
    return ledger.result();
  }

  private static void requireEachOnce(SortedMap<Integer, List<Path>> places, int count) {
    List<String> faults = new ArrayList<>();
    String missing =
        IntStream.rangeClosed(1, count)
            .filter(number -> !places.containsKey(number))
            .mapToObj(Integer::toString)
            .collect(joining(", "));
    if (!missing.isEmpty()) {
      faults.add(
          "Missing: %s. Run each with --job I/%d, and name its folder.".formatted(missing, count));
    }
    places.forEach(
        (number, folders) -> {
          if (folders.size() > 1) {
            faults.add(
                "Repeated: %d, in %s. Name it once."
                    .formatted(
                        number, folders.stream().map(Path::toString).collect(joining(" and "))));
          }
        });
    if (!faults.isEmpty()) {
      throw BadInputException.cannotStart(
          "the folders do not hold each of the "
              + count
              + " parts once.\n  "
              + String.join("\n  ", faults));
    }
  }
}
