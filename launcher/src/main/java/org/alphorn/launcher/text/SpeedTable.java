package org.alphorn.launcher.text;

import static java.util.Locale.ROOT;
import static org.alphorn.launcher.text.Summary.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables that {@code alphorn bench} prints. */
public final class SpeedTable {
  /** The result files of a card's runs. */
  public record Measurement(String name, @Nullable JsonNode cold, JsonNode steady) {
    private String coldStart() {
      return cold == null
          ? "-"
          : String.format(ROOT, "%.1f", cold.path("totalCpuSeconds").asDouble());
    }

    private double of(String field) {
      return steady.path(field).asDouble();
    }

    private boolean has(String field) {
      return steady.hasNonNull(field);
    }
  }

  private SpeedTable() {}

  public static String of(List<Measurement> measurements) {
    return rates(measurements) + "\nNanoseconds for each trial:\n" + stages(measurements);
  }

  private static Table rates(List<Measurement> measurements) {
    var table =
        new Table("lrrrrrrrrr")
            .row(
                "Case",
                "Events",
                "Events/CPU s",
                "Cold start/s",
                "Warm-up/s",
                "Cuts",
                "Unweighting",
                "Overweight",
                "Fresh",
                "Memory/MiB");
    for (Measurement each : measurements) {
      table.row(
          each.name(),
          each.steady().path("events").asText(),
          Summary.rate(each.of("events") / each.of("generationCpuSeconds")),
          each.coldStart(),
          String.format(ROOT, "%.1f", each.of("warmUpCpuSeconds")),
          percent(each.of("cutEfficiency")),
          percent(each.of("unweightingEfficiency")),
          percent(each.of("overweightShare")),
          each.has("freshOverweightShare") ? percent(each.of("freshOverweightShare")) : "-",
          each.has("peakMemoryBytes")
              ? String.format(ROOT, "%.0f", each.of("peakMemoryBytes") / (1 << 20))
              : "-");
    }
    return table;
  }

  private static Table stages(List<Measurement> measurements) {
    List<String> heads = new ArrayList<>(List.of("Case"));
    measurements.get(0).steady().path("stageSeconds").fieldNames().forEachRemaining(heads::add);
    var table = new Table("l" + "r".repeat(heads.size() - 1)).row(heads.toArray(String[]::new));
    for (Measurement each : measurements) {
      List<String> cells = new ArrayList<>(List.of(each.name()));
      for (JsonNode seconds : each.steady().path("stageSeconds")) {
        cells.add(String.format(ROOT, "%.0f", 1e9 * seconds.asDouble() / each.of("trials")));
      }
      table.row(cells.toArray(String[]::new));
    }
    return table;
  }
}
