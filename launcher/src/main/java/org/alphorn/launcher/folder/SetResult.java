package org.alphorn.launcher.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The result of a set of multiplicities, from those in the folders of its samples. */
public final class SetResult {
  private SetResult() {}

  public static ObjectNode of(Collection<String> names, RunFolder folder, Step step)
      throws IOException {
    var json = new ObjectMapper();
    List<JsonNode> samples = new ArrayList<>();
    var list = json.createArrayNode();
    var warnings = json.createArrayNode();
    for (String name : names) {
      ObjectNode sample =
          (ObjectNode)
              json.readTree(folder.path().resolve(name).resolve(step.resultName()).toFile());
      samples.add(sample);
      sample.path("warnings").forEach(each -> warnings.add(name + ": " + each.asText()));
      list.addObject()
          .put("folder", name)
          .setAll(sample.deepCopy().retain("crossSectionPb", "errorPb", "events"));
    }
    ToDoubleFunction<String> sum =
        field -> samples.stream().mapToDouble(each -> each.path(field).asDouble()).sum();
    ToDoubleBiFunction<String, String> products =
        (a, b) ->
            samples.stream()
                .mapToDouble(each -> each.path(a).asDouble() * each.path(b).asDouble())
                .sum();
    ObjectNode root = json.createObjectNode().put("formatVersion", ResultFile.FORMAT_VERSION);
    Stream.of("crossSectionPb", "warmUpCpuSeconds", "generationCpuSeconds")
        .forEach(field -> root.put(field, sum.applyAsDouble(field)));
    root.put("errorPb", Math.sqrt(products.applyAsDouble("errorPb", "errorPb")))
        .put("events", (long) sum.applyAsDouble("events"))
        .put(
            "overweightShare",
            products.applyAsDouble("overweightShare", "crossSectionPb")
                / sum.applyAsDouble("crossSectionPb"))
        .put("vectorLanes", samples.get(0).path("vectorLanes").asInt())
        .set("samples", list);
    return root.set("warnings", warnings);
  }
}
