package org.alphorn.launcher.shower;

import static org.alphorn.api.card.BadInputException.cannotStart;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alphorn.launcher.folder.ResultFile;

/** A run or a set of samples, as its {@code result.json} files describe it. */
public record FinishedRun(Path folder, List<Sample> samples) {
  /** The name of the only sample of a run that is not a set. */
  static final String WHOLE = ".";

  /**
   * One multiplicity.
   *
   * @param name the name of the sample's folder inside the set's folder
   */
  public record Sample(
      String name, Path folder, double crossSectionPb, long events, boolean matched) {
    /** Whether no event of this sample passes the cuts. */
    public boolean isEmpty() {
      return events == 0 && crossSectionPb == 0;
    }
  }

  /** Reads the run in a folder, and refuses a folder without a finished run that has events. */
  public static FinishedRun in(Path folder) {
    JsonNode result = result(folder);
    List<Sample> samples = new ArrayList<>();
    for (JsonNode each : result.path("samples")) {
      String name = each.path("folder").asText();
      samples.add(sample(name, folder.resolve(name), result(folder.resolve(name))));
    }
    if (samples.isEmpty()) {
      samples.add(sample(WHOLE, folder, result));
    }
    if (samples.stream().allMatch(Sample::isEmpty)
        || samples.stream().anyMatch(each -> each.events() == 0 && !each.isEmpty())) {
      throw cannotStart(
          folder + " holds no unweighted events. Make some with alphorn run, unweight or merge.");
    }
    return new FinishedRun(folder, List.copyOf(samples));
  }

  /** Returns the samples that have events. */
  public List<Sample> filled() {
    return samples.stream().filter(each -> !each.isEmpty()).toList();
  }

  private static Sample sample(String name, Path folder, JsonNode result) {
    return new Sample(
        name,
        folder,
        result.path("crossSectionPb").asDouble(),
        result.path("events").asLong(),
        !result.path("card").path("matching.scheme").asText("none").equalsIgnoreCase("none"));
  }

  private static JsonNode result(Path folder) {
    Path file = folder.resolve(ResultFile.NAME);
    if (!Files.exists(file)) {
      throw cannotStart(
          "%s holds no finished run, as it has no %s. Name the folder that alphorn run has written."
              .formatted(folder, ResultFile.NAME));
    }
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException damaged) {
      throw cannotStart(file + " cannot be read. Copy it again, or repeat the run.");
    }
  }
}
