package org.alphorn.launcher.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.kernel.run.RunResult;
import org.jspecify.annotations.Nullable;

/** A run's {@code result.json}. It is written last, so that it marks a folder as complete. */
public record ResultFile(
    String process,
    RunResult result,
    int threads,
    Map<String, String> versions,
    Map<String, String> card) {
  public static final String NAME = "result.json";
  private static final int FORMAT_VERSION = 1;

  public void writeTo(OutputFolder folder, Step step) throws IOException {
    var json = new ObjectMapper();
    ObjectNode root = json.createObjectNode();
    root.put("formatVersion", FORMAT_VERSION).put("process", process);
    root.setAll(json.<ObjectNode>valueToTree(result));
    root.setAll((ObjectNode) root.remove("times"));
    root.put("peakMemoryBytes", peakMemoryBytes());
    root.put("threads", threads).putPOJO("versions", versions).putPOJO("card", card);
    write(root, folder, step);
  }

  /** The result of a set of multiplicities, from those of its samples by their folders. */
  public static void writeSet(Map<String, RunResult> samples, OutputFolder folder, Step step)
      throws IOException {
    ToDoubleFunction<ToDoubleFunction<RunResult>> sum =
        part -> samples.values().stream().mapToDouble(part).sum();
    double crossSection = sum.applyAsDouble(RunResult::crossSectionPb);
    ObjectNode root =
        new ObjectMapper()
            .createObjectNode()
            .put("formatVersion", FORMAT_VERSION)
            .put("crossSectionPb", crossSection)
            .put("errorPb", Math.sqrt(sum.applyAsDouble(each -> each.errorPb() * each.errorPb())))
            .put("events", samples.values().stream().mapToLong(RunResult::events).sum())
            .put(
                "overweightShare",
                sum.applyAsDouble(each -> each.overweightShare() * each.crossSectionPb())
                    / crossSection)
            .put("vectorLanes", samples.values().iterator().next().vectorLanes())
            .put("warmUpCpuSeconds", sum.applyAsDouble(each -> each.times().warmUpCpuSeconds()))
            .put(
                "generationCpuSeconds",
                sum.applyAsDouble(each -> each.times().generationCpuSeconds()));
    var list = root.putArray("samples");
    samples.forEach(
        (name, each) ->
            list.addObject()
                .put("folder", name)
                .put("crossSectionPb", each.crossSectionPb())
                .put("errorPb", each.errorPb())
                .put("events", each.events()));
    write(root, folder, step);
  }

  private static void write(ObjectNode root, OutputFolder folder, Step step) throws IOException {
    String text =
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
    if (step != Step.RUN) {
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
