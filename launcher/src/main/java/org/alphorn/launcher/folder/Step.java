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

  /** The start of the names of this step's files. */
  public String stem() {
    return ValueType.nameOf(this);
  }

  /**
   * The name of the file that marks this step as finished. For integrate, generate and unweight it
   * is a copy of the result.
   */
  public String resultName() {
    return switch (this) {
      case RUN, MERGE -> ResultFile.NAME;
      case WARM_UP -> stem() + WeightedFile.FIRST_GRIDS;
      case INTEGRATE, GENERATE, UNWEIGHT -> stem() + ".json";
    };
  }

  /** The start of the names of this step's histogram files. */
  public String histogramStem() {
    return this == RUN || this == MERGE ? "histograms" : stem();
  }

  /** The steps whose results may already be in this step's folder. */
  List<Step> earlier() {
    return this == UNWEIGHT
        ? List.of(INTEGRATE, GENERATE)
        : this == GENERATE ? List.of(INTEGRATE) : List.of();
  }
}
