package org.alphorn.api.analysis;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Parameters;

/**
 * Histograms of a run's events, selected under the card's {@code analyses}. An analysis only says
 * what to measure: the run keeps the sums, through checkpoints and merging, and writes them.
 */
public interface Analysis extends Plugin {
  /**
   * Returns the observables that the card asks for.
   *
   * @throws org.alphorn.api.card.BadInputException if the analysis's settings contradict each other
   */
  List<Observable> book(RunCard card, Parameters model);
}
