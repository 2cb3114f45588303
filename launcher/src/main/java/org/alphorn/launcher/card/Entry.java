package org.alphorn.launcher.card;

import java.util.List;
import org.alphorn.launcher.input.Source;

/**
 * What the user wrote for one key, not yet checked.
 *
 * @param key the dotted path, in the user's letter case
 */
record Entry(String key, Shape shape, List<String> items, Source source) {
  enum Shape {
    SCALAR,
    LIST,
    NOTHING,
    EMPTY_MAPPING,
    /** A form that cards do not allow, which has been reported already. */
    REFUSED
  }

  String text() {
    return shape == Shape.SCALAR ? items.get(0) : items.toString();
  }
}
