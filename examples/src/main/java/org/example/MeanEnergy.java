package org.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.alphorn.launcher.Library;

/**
 * A program that runs a card and takes its events. Its arguments are a folder of plugins and the
 * card.
 */
public final class MeanEnergy {
  private MeanEnergy() {}

  public static void main(String[] arguments) throws IOException {
    var energies = new DoubleSummaryStatistics();
    Library.Outcome outcome =
        Library.withPlugins(Path.of(arguments[0]))
            .card(Path.of(arguments[1]))
            .set("events=1000")
            .run(event -> energies.accept(event.entries().get(0).energy()));
    System.out.printf(
        Locale.ROOT,
        "%.5g pb, %d events, %.1f GeV along +z%n",
        outcome.crossSectionPb(),
        energies.getCount(),
        energies.getAverage());
  }
}
