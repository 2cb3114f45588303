package org.alphorn.launcher.output;

import java.util.List;
import org.alphorn.api.card.ValueType;

/**
 * The commands that run a card: all at once, or in the paper's three steps, which can share a
 * folder.
 */
public enum Step {
  RUN,
  INTEGRATE,
  GENERATE,
  UNWEIGHT;

  /** What the names of its own files start with. */
  public String stem() {
    return ValueType.nameOf(this);
  }

  /** Its result under a name that the next step leaves alone. */
  public String resultName() {
    return stem() + ".json";
  }

  /** The steps whose results it may find in its folder. */
  List<Step> earlier() {
    return switch (this) {
      case RUN, INTEGRATE -> List.of();
      case GENERATE -> List.of(INTEGRATE);
      case UNWEIGHT -> List.of(INTEGRATE, GENERATE);
    };
  }
}
