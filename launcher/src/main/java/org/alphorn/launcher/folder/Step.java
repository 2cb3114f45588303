package org.alphorn.launcher.folder;

import java.util.List;
import org.alphorn.api.card.ValueType;
import org.alphorn.kernel.store.WeightedFile;

/** The commands that fill a folder. The paper's three steps can share one. */
public enum Step {
  RUN,
  MERGE,
  WARM_UP,
  INTEGRATE,
  GENERATE,
  UNWEIGHT;

  /** What the names of its own files start with. */
  public String stem() {
    return ValueType.nameOf(this);
  }

  /** The file that shows it to be finished. The three steps have a copy of their result there. */
  public String resultName() {
    return switch (this) {
      case RUN, MERGE -> ResultFile.NAME;
      case WARM_UP -> stem() + WeightedFile.FIRST_GRIDS;
      case INTEGRATE, GENERATE, UNWEIGHT -> stem() + ".json";
    };
  }

  /** What the names of its files of histograms start with. */
  public String histogramStem() {
    return this == RUN || this == MERGE ? "histograms" : stem();
  }

  /** The steps whose results it may find in its folder. */
  List<Step> earlier() {
    return this == UNWEIGHT
        ? List.of(INTEGRATE, GENERATE)
        : this == GENERATE ? List.of(INTEGRATE) : List.of();
  }
}
