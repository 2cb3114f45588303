package org.alphorn.kernel.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An LHAPDF6 set from a formula. Its b quarks equal its s quarks, and each member has its own α_s.
 */
public final class ToySet {
  public static final int FIRST_ID = 77_000;
  private static final List<Integer> PARTONS = List.of(21, 1, 2, 3, 4, 5, -1, -2, -3, -4, -5, 22);

  private ToySet() {}

  public static double xf(int member, int pdg, double x, double scale) {
    double share = pdg == 21 ? 8 : pdg == 1 || pdg == 2 ? 1 + pdg : Math.abs(pdg) == 4 ? 0.3 : 0.5;
    return 0.2
        * share
        * Math.pow(x, -0.2 - 0.03 * member * (pdg == 21 ? 1 : -1))
        * Math.pow(1 - x, 5)
        * Math.pow(scale, 0.1);
  }

  /** Writes three members, and returns their folder. */
  public static Path write(Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("Toy"));
    Files.writeString(
        folder.resolve("Toy.info"),
        """
        SetDesc: It's not YAML: [see
        SetIndex: 77000
        NumMembers: 3
        ErrorType: hessian
        QMax: 1e5
        MCharm: 1.5
        MBottom: 4.75
        AlphaS_OrderQCD: 1
        """);
    double[] x =
        IntStream.rangeClosed(0, 70)
            .mapToDouble(i -> Math.exp(-16 * Math.pow(1 - i / 70.0, 2)))
            .toArray();
    for (int member = 0; member < 3; member++) {
      var text = new StringBuilder("AlphaS_Lambda5: " + (0.15 + 0.05 * member) + "\n---\n");
      for (double[] scales : new double[][] {{1, 2, 4, 8}, {8, 25, 80, 250, 800, 2500, 1e4, 1e5}}) {
        text.append(line(Arrays.stream(x)))
            .append(line(Arrays.stream(scales)))
            .append(line(PARTONS.stream().mapToDouble(pdg -> pdg)));
        for (double fraction : x) {
          for (double scale : scales) {
            int number = member;
            text.append(
                line(PARTONS.stream().mapToDouble(pdg -> xf(number, pdg, fraction, scale))));
          }
        }
        text.append("---\n");
      }
      Files.writeString(folder.resolve("Toy_000" + member + ".dat"), text);
    }
    return folder;
  }

  private static String line(DoubleStream numbers) {
    return numbers.mapToObj(Double::toString).collect(joining(" ", "", "\n"));
  }
}
