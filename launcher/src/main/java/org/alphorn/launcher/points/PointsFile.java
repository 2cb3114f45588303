package org.alphorn.launcher.points;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.matrixelement.MatrixElements.PhaseSpacePoint;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.Spelling;
import org.alphorn.launcher.input.TextFile;

/** Reads phase-space points, one JSON object a line. Fields of other programs are passed over. */
public final class PointsFile {
  private static final int MAX_MEBIBYTES = 256;
  private static final List<String> OPTIONAL_FIELDS = List.of("orders", "widths");
  private static final Map<String, Particle> UNSTABLE =
      Map.of("w", Particle.W_PLUS, "z", Particle.Z, "h", Particle.HIGGS, "t", Particle.TOP);

  private PointsFile() {}

  /**
   * All points of a file.
   *
   * @param check refuses a point that is well formed but not physical
   * @throws BadInputException with the problems of all lines
   */
  public static List<PhaseSpacePoint> read(Path file, Consumer<PhaseSpacePoint> check) {
    var json =
        JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    var report = new ProblemReport(file.toString());
    List<PhaseSpacePoint> points = new ArrayList<>();
    List<String> lines = TextFile.read(file, MAX_MEBIBYTES).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      var source = Source.line(i + 1);
      try {
        PhaseSpacePoint point = point(json.readTree(lines.get(i)));
        check.accept(point);
        points.add(point);
      } catch (JsonProcessingException broken) {
        report.add(
            source,
            "This is not valid JSON (%s). Write each point as one object on one line."
                .formatted(broken.getOriginalMessage().replaceFirst("(?s)( \\(|: |\n).*", "")));
      } catch (BadInputException refused) {
        refused.problems().forEach(problem -> report.add(source, problem.message()));
      }
    }
    report.refuseIfAny();
    if (points.isEmpty()) {
      throw BadInputException.cannotStart(
          file + " has no points. Write one JSON object on each line.");
    }
    return points;
  }

  private static PhaseSpacePoint point(JsonNode row) {
    require(row.isObject(), "This is not a point. Write an object with in, out and momenta.");
    // A misspelt optional field would otherwise change the result unnoticed.
    for (var field : row.properties()) {
      String meant = Spelling.nearest(field.getKey(), OPTIONAL_FIELDS).orElse(field.getKey());
      require(
          meant.equals(field.getKey()),
          "There is no field \"%s\". Did you mean \"%s\"?".formatted(field.getKey(), meant));
    }
    return new PhaseSpacePoint(
        codes(row, "in"),
        codes(row, "out"),
        momenta(row),
        allOrders(row),
        widths(row),
        row.path("family").asText().equalsIgnoreCase("decay"));
  }

  private static List<Integer> codes(JsonNode row, String field) {
    JsonNode codes = row.path(field);
    require(
        isListOf(codes, JsonNode::isInt),
        '"' + field + "\" must be a list of PDG codes, such as [21, -2].");
    return codes.valueStream().map(JsonNode::intValue).toList();
  }

  private static List<List<Double>> momenta(JsonNode row) {
    JsonNode momenta = row.path("momenta");
    require(
        isListOf(momenta, each -> each.size() == 4 && isListOf(each, PointsFile::isFinite)),
        "\"momenta\" must be a list with the numbers [E, px, py, pz] of each particle, in GeV.");
    return momenta
        .valueStream()
        .map(each -> each.valueStream().map(JsonNode::doubleValue).toList())
        .toList();
  }

  private static boolean allOrders(JsonNode row) {
    String orders = Spelling.fold(row.path("orders").asText("lowest-ew"));
    require(
        orders.equals("lowest-ew") || orders.equals("all"),
        "\"orders\" is %s, but must be \"lowest-ew\" or \"all\".".formatted(row.path("orders")));
    return orders.equals("all");
  }

  private static Map<Particle, Double> widths(JsonNode row) {
    String form = "\"widths\" must give any of W, Z, H and t once, in GeV, as in {\"W\": 2.05}.";
    require(!row.hasNonNull("widths") || row.path("widths").isObject(), form);
    Map<Particle, Double> widths = new EnumMap<>(Particle.class);
    for (var field : row.path("widths").properties()) {
      Particle particle = UNSTABLE.get(Spelling.fold(field.getKey()));
      JsonNode width = field.getValue();
      require(particle != null && !widths.containsKey(particle), form);
      require(isFinite(width) && width.doubleValue() >= 0, form);
      widths.put(particle, width.doubleValue());
    }
    return widths;
  }

  private static boolean isListOf(JsonNode node, Predicate<JsonNode> isItem) {
    return node.isArray() && node.valueStream().allMatch(isItem);
  }

  private static boolean isFinite(JsonNode node) {
    return node.isNumber() && Double.isFinite(node.doubleValue());
  }

  private static void require(boolean condition, String causeAndCure) {
    if (!condition) {
      throw new BadInputException("", causeAndCure);
    }
  }
}
