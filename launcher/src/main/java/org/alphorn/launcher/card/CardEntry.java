package org.alphorn.launcher.card;

import java.util.List;
import org.alphorn.launcher.input.Source;

/**
 * What the user wrote for one key, not yet checked.
 *
 * @param key the dotted path, in the user's letter case
 */
record CardEntry(String key, Form form, List<String> items, Source source) {
  enum Form {
    SCALAR,
    LIST,
    NOTHING,
    EMPTY_MAPPING,
    /** A form that cards do not allow, which has been reported already. */
    REFUSED
  }

  String text() {
    return form == Form.SCALAR ? items.get(0) : items.toString();
  }
}
