package org.alphorn.launcher.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.alphorn.api.card.ValueType;
import org.alphorn.kernel.result.Progress;
import org.jspecify.annotations.Nullable;

/** The paper's monitor file: where a run stands, for those who cannot see its screen. */
public final class Monitor implements Consumer<Progress>, AutoCloseable {
  private static final long NANOSECONDS_BETWEEN = 2_000_000_000L;

  private final RunFolder folder;
  private final String fileName;
  private long due = System.nanoTime();
  private @Nullable Progress latest;

  public Monitor(RunFolder folder, Step step) {
    this.folder = folder;
    fileName = step.stem() + ".mon";
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
    if (System.nanoTime() - due >= 0) {
      due = System.nanoTime() + NANOSECONDS_BETWEEN;
      show(progress);
    }
  }

  @Override
  public void close() {
    if (latest != null) {
      show(latest);
    }
  }

  private void show(Progress progress) {
    try {
      folder.show(
          fileName,
          String.format(
              Locale.ROOT,
              "stage: %s\ndone: %.3f\ncrossSectionPb: %.7g\nerrorPb: %.3g\nevents: %d\n",
              ValueType.nameOf(progress.stage()),
              progress.fraction(),
              progress.crossSectionPb(),
              progress.errorPb(),
              progress.events()));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
