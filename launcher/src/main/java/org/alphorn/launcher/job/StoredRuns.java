package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.phasespace.SamplerVersion;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.kernel.store.WarmUpFile;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.folder.ResultFile;
import org.alphorn.launcher.folder.RunFolder;
import org.alphorn.launcher.folder.Step;
import org.alphorn.launcher.input.FileErrors;

/**
 * The stored runs that a command goes on from. They give the card its sampler version, and the
 * defaults of the release that began them. All samples of a set get the same values, also those
 * with no file yet.
 */
public final class StoredRuns {
  private static final String SOURCE = "the stored run";

  private final List<RunIdentity> runs = new ArrayList<>();

  /** Notes the stopped or finished step in a folder, if there is one. */
  public void addFolder(Path folder, Step step) {
    Path checkpoint = RunFolder.checkpointIn(folder);
    Path result = folder.resolve(step.resultName());
    try {
      if (Files.isRegularFile(checkpoint)) {
        add(CheckpointFile.identityIn(checkpoint));
      } else if (step == Step.WARM_UP) {
        addWarmUp(result);
      } else if (Files.isRegularFile(result)) {
        add(ResultFile.identityIn(result));
      }
    } catch (IOException error) {
      throw cannotStart("the run to resume cannot be read: " + FileErrors.describe(error) + ".");
    }
  }

  /** Notes the warm-up in a file, if that exists. */
  public void addWarmUp(Path file) {
    try {
      if (Files.isRegularFile(file)) {
        add(WarmUpFile.identityIn(file));
      }
    } catch (IOException error) {
      throw cannotStart("the warm-up cannot be read: " + FileErrors.describe(error) + ".");
    }
  }

  void add(RunIdentity run) {
    runs.add(run);
  }

  /** Fills in keys that the card does not give. */
  public UncheckedCard applyTo(UncheckedCard card) {
    for (RunIdentity run : runs) {
      Map<String, String> inherited =
          run.isOfFirstRelease() ? FirstRelease.DEFAULTS : run.inherited();
      inherited.forEach((key, value) -> fill(card, FirstRelease.SOURCE, key, value));
      String sampler = run.values().get(SamplerVersion.SETTING.key());
      if (sampler != null) {
        fill(card, SOURCE, SamplerVersion.SETTING.key(), sampler);
      }
    }
    return card;
  }

  private static void fill(UncheckedCard card, String source, String key, String value) {
    card.fill(source, List.of(key + "=" + value));
  }
}
