package org.alphorn.kernel.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.kernel.testing.ToySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a set's description says, read as by LHAPDF 6.5.5. */
class LhapdfInfoTest {
  private static final String INFO =
      """
      SetDesc: 'A set: for tests'
      NumMembers: 3
      AlphaS_Type: ipol
      AlphaS_Qs: [1, 10, 100, 1000]
      AlphaS_Vals: [0.4, 0.2, 0.125, 0.09]
      """;

  @TempDir Path folder;

  static Stream<String> forms() {
    return Stream.of(
        INFO.indent(1),
        "# A comment\n\n" + INFO.replace(", ", ",\n  ").indent(4).replace("\n", "\r\n"),
        "SetIndex:\n" + INFO,
        INFO + "SetIndex: N/A\nParticle: ~\nErrorType:\nErrorConfLevel: null\nQMax: ''\n",
        INFO.replaceAll("(?m)^(\\w+):", "\"$1\":"),
        INFO + "Note: \"one\nAlphaS_Type: ode\nend\"\n",
        (INFO + "Note: |\n  AlphaS_Type: ode\nMore:\n  NumMembers: 1\n").indent(1),
        INFO + "Some-Key: 1\nSome Key: 2\n",
        INFO + "---\nAlphaS_Type: ode\n",
        INFO + "...\n",
        INFO.replace("ipol", ">-\n  ipol"),
        INFO.replace("ipol", "&type ipol # a comment"),
        "{" + INFO.strip().replace("\n", ", ") + "}\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormOfADescriptionSaysTheSame(String info) throws IOException {
    Files.writeString(ToySet.write(folder).resolve("Toy.info"), info);
    PdfLibrary.Found choice = new PdfLibrary(List.of(folder)).find("Toy");
    assertThat(choice.set().members()).isEqualTo(3);
    assertThat(choice.set().lhapdfId()).isZero();
    assertThat(choice.read().coupling().at(100)).isCloseTo(0.125, within(1e-12));
  }

  /** The errors are those of LHAPDF's {@code PDFSet::uncertainty} for the same results. */
  @ParameterizedTest
  @CsvSource({
    "hessian+#a, 68.268949, 1.520691, 1.435270",
    "symmhessian+#a, 68.268949, 2.211900, 2.165641",
    "symmhessian+$a, 68.268949, 2.211900, 2.211900",
    "symmhessian+a*b, 68.268949, 1.685230, 2.042058",
    "hessian+a*#b, 90, 0.924514, 0.872582",
    "replicas+as, 68, 0.915986, 1.007523",
    "replicas+$a*#b+c, 68, 0.766355, 1.906515",
    "symmhessian+as+#a+$b*c, 90, 1.292534, 1.045968",
    "hessian+#a+#b+#c, 68, 1.529165, 1.498270"
  })
  void parameterVariationsAddToTheErrorAsInLhapdf(
      String type, double level, double up, double down) {
    double[] results = {10, 10.9, 9.4, 10.3, 9.9, 11.1, 10.6, 8.7, 9.6, 10.45};
    PdfErrors.Band band = new PdfErrors(type, level).of(results);
    assertThat(new double[] {band.up(), band.down()})
        .containsExactly(new double[] {up, down}, within(2e-6));
  }

  @Test
  void aGridKnowsWhichPartonsItLacks() throws IOException {
    // The charm quark is listed with zeros, and the b quark not at all.
    String row = "1 1 1 0\n";
    Files.writeString(
        ToySet.write(folder).resolve("Toy_0000.dat"),
        "AlphaS_Lambda5: 0.2\n---\n1e-5 1e-3 0.1 1\n1 10 1e3 1e5\n21 2 3 4\n"
            + row.repeat(16)
            + "---\n");
    PdfGrid grid = new PdfLibrary(List.of(folder)).find("Toy").read().grid();
    assertThat(Stream.of(21, 2, 3, 4, 5, -2, 6).filter(grid::holds)).containsExactly(21, 2, 3);
  }
}
