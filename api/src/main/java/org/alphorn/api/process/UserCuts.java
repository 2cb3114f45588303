package org.alphorn.api.process;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Parameters;

/** Cuts on top of any process's own, selected under the card's {@code cuts.plugins}. */
public interface UserCuts extends Plugin {
  /**
   * Returns the cuts that the card asks for.
   *
   * @throws org.alphorn.api.card.BadInputException if the plugin's settings contradict each other
   */
  List<Cut> cuts(RunCard card, Parameters model);
}
