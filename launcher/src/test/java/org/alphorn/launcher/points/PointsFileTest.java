package org.alphorn.launcher.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.matrixelement.MatrixElements.PhaseSpacePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsFileTest {
  private static final String ROW =
      "{\"in\":[2,-1],\"out\":[24],\"momenta\":[[1,0,0,0.5]],\"me2\":7}";

  @TempDir Path folder;

  @Test
  void rowsAreReadAmongBlankLinesAndAfterAByteOrderMark() throws IOException {
    String full = ROW.replace("\"me2\":7", "\"orders\":\"all\",\"widths\":{\"W\":2.05,\"t\":0}");
    var momenta = List.of(List.of(1.0, 0.0, 0.0, 0.5));
    assertThat(read("\uFEFF" + ROW + "\r\n \r\n" + full))
        .containsExactly(
            new PhaseSpacePoint(List.of(2, -1), List.of(24), momenta, false, Map.of(), false),
            new PhaseSpacePoint(
                List.of(2, -1),
                List.of(24),
                momenta,
                true,
                Map.of(Particle.W_PLUS, 2.05, Particle.TOP, 0.0),
                false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "me2":7 | "orders":"nlo"    | "orders" is "nlo"
          "me2":7 | "order":"all"     | Did you mean "orders"?
          "me2":7 | "widths":{"b":1}  | "widths" must
          "me2":7 | "widths":{"W":-1} | "widths" must
          "me2":7 | "in":[21,21]      | Duplicate field
          7}      | 7} {}             | not valid JSON
          7}      | 7                 | not valid JSON
          [24]    | [24.5]            | "out" must
          [24]    | [99]              | No such particle.
          0.5     | 0,5               | "momenta" must
          0.5     | 1e999             | "momenta" must
          """)
  void everyFaultyRowIsNamedByItsLine(String part, String replacement, String words) {
    String faulty = ROW.replace(part, replacement);
    assertThatThrownBy(() -> read(String.join("\n", ROW, faulty, "", faulty)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("has 2 problems", "line 2: ", "line 4: ", words);
  }

  private List<PhaseSpacePoint> read(String text) throws IOException {
    return PointsFile.read(
        Files.writeString(folder.resolve("points.jsonl"), text),
        point -> {
          if (point.outgoing().contains(99)) {
            throw new BadInputException("", "No such particle.");
          }
        });
  }
}
