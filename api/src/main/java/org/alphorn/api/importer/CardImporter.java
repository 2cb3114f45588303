package org.alphorn.api.importer;

import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.BadInputException;

/** Translates another program's input into a card, for {@code alphorn import}. */
public interface CardImporter extends Plugin {
  /**
   * A translated card.
   *
   * @param remarks whole sentences on everything that could not be translated
   */
  record Translation(String yaml, List<String> remarks) {}

  /**
   * Translates a text, whose lines end in a line feed, into a card for the named process.
   *
   * @throws BadInputException if the text cannot be translated; each message names its line, if it
   *     has one
   */
  Translation translate(String process, String text);
}
