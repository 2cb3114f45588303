package org.alphorn.launcher.output;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.run.RunResult;

/** A run's {@code result.json}. It is written last, so that it marks a folder as complete. */
public record ResultFile(
    String process,
    RunResult result,
    int threads,
    Map<String, String> versions,
    Map<String, String> card) {
  static final String NAME = "result.json";
  private static final int FORMAT_VERSION = 1;

  public void writeTo(OutputFolder folder) throws IOException {
    var json = new ObjectMapper();
    ObjectNode root = json.createObjectNode();
    root.put("formatVersion", FORMAT_VERSION).put("process", process);
    root.setAll(json.<ObjectNode>valueToTree(result));
    root.put("threads", threads).putPOJO("versions", versions).putPOJO("card", card);
    try (var stream = folder.create(NAME)) {
      stream.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(root));
      stream.write('\n');
    }
  }
}
