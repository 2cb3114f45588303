package org.alphorn.launcher.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.result.RunResult;
import org.jspecify.annotations.Nullable;

/** A run's {@code result.json}. It is written last, so that it marks a folder as complete. */
public record ResultFile(
    String process,
    RunResult result,
    List<String> warnings,
    int threads,
    Map<String, String> versions,
    Map<String, String> card) {
  public static final String NAME = "result.json";

  /** Like the result, it is that of the folder's latest step. */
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
    write(root, folder, step);
  }

  /** Whether a step's result in a folder is that of a card with these values. */
  public static boolean belongsTo(Path folder, Step step, Map<String, String> card)
      throws IOException {
    var json = new ObjectMapper();
    return step == Step.WARM_UP
        || json.readTree(folder.resolve(step.resultName()).toFile())
            .path("card")
            .equals(json.valueToTree(card));
  }

  public static void write(ObjectNode root, OutputFolder folder, Step step) throws IOException {
    String text =
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    if (!step.resultName().equals(NAME)) {
      folder.write(step.resultName(), text);
    }
    folder.write(NAME, text);
  }

  /** The most memory that the process has occupied. Only Linux tells. */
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
