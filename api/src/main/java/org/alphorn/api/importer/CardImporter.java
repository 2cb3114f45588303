package org.alphorn.api.importer;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.BadInputException;

/** Translates another program's input into a card, for {@code alphorn import}. */
public interface CardImporter extends Plugin {
  /**
   * A card.
   *
   * @param remarks whole sentences on all that could not be carried over
   */
  record Translation(String yaml, List<String> remarks) {}

  /**
   * The card for a text, whose lines end in a line feed.
   *
   * @throws BadInputException if there is none; each message names its line, if it has one
   */
  Translation translate(String process, String text);
}
