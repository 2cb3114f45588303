package org.alphorn.launcher.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.identity.Probes;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.store.Format;
import org.jspecify.annotations.Nullable;

/** A run's {@code result.json}. It is written last, so that it marks a folder as complete. */
public record ResultFile(
    String process,
    RunResult result,
    List<String> warnings,
    int threads,
    Map<String, String> versions,
    Map<String, String> card,
    RunIdentity identity) {
  public static final String NAME = "result.json";

  /** The name of the HTML report. Like the result, it describes the folder's latest step. */
  public static final String REPORT = "report.html";

  static final int FORMAT_VERSION = 1;

  public void writeTo(OutputFolder folder, Step step) throws IOException {
    var json = new ObjectMapper();
    ObjectNode root = json.createObjectNode();
    root.put("formatVersion", FORMAT_VERSION).put("process", process);
    root.setAll(json.<ObjectNode>valueToTree(result));
    root.setAll((ObjectNode) root.remove("times"));
    root.remove("details");
    root.putPOJO("warnings", warnings);
    root.put("peakMemoryBytes", peakMemoryBytes());
    root.put("threads", threads).putPOJO("versions", versions).putPOJO("card", card);
    root.putPOJO("inherited", identity.inherited()).putPOJO("probes", identity.probes().sums());
    write(root, folder, step);
  }

  /**
   * Returns the identity of the run whose result is in a file. Its values are those of the whole
   * card.
   */
  public static RunIdentity identityIn(Path file) throws IOException {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(file.toFile());
    } catch (JsonProcessingException damaged) {
      throw Format.refusal(file, "is damaged or cut short. Copy it again, or make it anew.");
    }
    return new RunIdentity(
        fields(root.path("card"), JsonNode::asText),
        fields(root.path("versions"), JsonNode::asText),
        new Probes(fields(root.path("probes"), JsonNode::asDouble)),
        fields(root.path("inherited"), JsonNode::asText),
        RunIdentity.Assumed.NOTHING);
  }

  /** The versions that a result names; none if it is absent or cannot be read. */
  public static Map<String, String> versionsIn(Path file) {
    try {
      return identityIn(file).versions();
    } catch (IOException | BadInputException unknown) {
      return Map.of();
    }
  }

  public static void write(ObjectNode root, OutputFolder folder, Step step) throws IOException {
    String text =
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    if (!step.resultName().equals(NAME)) {
      folder.write(step.resultName(), text);
    }
    folder.write(NAME, text);
  }

  private static <T> Map<String, T> fields(JsonNode object, Function<JsonNode, T> value) {
    Map<String, T> fields = new TreeMap<>();
    object.properties().forEach(each -> fields.put(each.getKey(), value.apply(each.getValue())));
    return fields;
  }

  /** Returns the peak memory of the process, which is known only on Linux. */
  private static @Nullable Long peakMemoryBytes() {
    try {
      var peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/self/status"), ISO_8859_1));
      return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : null;
    } catch (IOException elsewhere) {
      return null;
    }
  }
}
