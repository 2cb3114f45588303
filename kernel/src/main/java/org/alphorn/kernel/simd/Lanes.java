package org.alphorn.kernel.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.phasespace.ColumnMath;

/** A vector width, and the formulas compiled for it. Runs that share one share the JIT's work. */
public final class Lanes {
  /**
   * The events that a step works on together, whatever the hardware: narrower vectors take several
   * turns. The layout of data, and with it every result, is thus the same on all machines.
   */
  public static final int GROUP = 8;

  private static final String WIDTH_PROPERTY = "alphorn.lanes";

  private final int count;
  private final Optional<String> slowdown;
  private final Map<Formula, StepKernel> kernels = new ConcurrentHashMap<>();
  private final Map<Formula, ColumnFormula.Compiled> columnKernels = new ConcurrentHashMap<>();

  private Lanes(int count, Optional<String> slowdown) {
    this.count = count;
    this.slowdown = slowdown;
  }

  /**
   * The widest vectors that this JVM runs well, or fewer lanes if {@code alphorn.lanes} says so.
   */
  public static Lanes widest() {
    String limit = System.getProperty(WIDTH_PROPERTY, String.valueOf(GROUP));
    if (!limit.matches("[1248]")) {
      throw new BadInputException("", WIDTH_PROPERTY + " is " + limit + ". Use 1, 2, 4 or 8.");
    }
    return atMost(Integer.parseInt(limit));
  }

  /** The widest vectors up to a limit of 1, 2, 4 or 8 lanes. */
  public static Lanes atMost(int limit) {
    if (!VectorModule.load()) {
      return scalar("Java was started without --add-modules=jdk.incubator.vector");
    }
    if (!hasOptimisingCompiler()) {
      return scalar("Java's optimising compiler, which vectors need, is switched off");
    }
    int count = Math.min(limit, hardwareLanes());
    return count > 1 ? new Lanes(count, Optional.empty()) : scalar("only one lane is available");
  }

  public int count() {
    return count;
  }

  /** Why vectors are not in use, as a sentence for the user. */
  public Optional<String> slowdown() {
    return slowdown;
  }

  /** A new set of elementary functions on columns, for one thread. */
  public ColumnMath math() {
    return new ElementaryFunctions(this);
  }

  /** A new runner of the formula, for one thread. */
  public ColumnFormula onColumns(Formula formula) {
    return new ColumnFormula(
        columnKernels.computeIfAbsent(formula, key -> KernelCompiler.columns(key, count)));
  }

  StepKernel kernel(Formula formula) {
    return kernels.computeIfAbsent(formula, key -> KernelCompiler.steps(key, count));
  }

  private static Lanes scalar(String reason) {
    return new Lanes(
        1, Optional.of("Running without vectors, which is slower, because " + reason + "."));
  }

  private static int hardwareLanes() {
    try {
      Object species =
          Class.forName("jdk.incubator.vector.DoubleVector")
              .getField("SPECIES_PREFERRED")
              .get(null);
      var length = Class.forName("jdk.incubator.vector.VectorSpecies").getMethod("length");
      return Integer.highestOneBit((Integer) length.invoke(species));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK's Vector API is not one that Alphorn knows.", e);
    }
  }

  private static boolean hasOptimisingCompiler() {
    var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return options != null
        && options.getVMOption("UseCompiler").getValue().equals("true")
        && options.getVMOption("TieredStopAtLevel").getValue().equals("4");
  }
}
