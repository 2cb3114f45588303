package org.alphorn.kernel.amplitude;

import static org.alphorn.kernel.testing.TestModel.MODEL;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.subprocess.Spins;
import org.alphorn.kernel.testing.Microbenchmark;
import org.alphorn.kernel.testing.TestModel;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole squared amplitude for one event and one choice of helicities. */
public class AmplitudeBenchmark extends Microbenchmark {
  /** JMH reports the time for each floating-point operation too. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long flop;
  }

  /** All outgoing, in colour order. */
  @Param({"d g g g g u~ ve e+", "t g g g g g t~", "g g g g g g g"})
  public String legs;

  /** One ordering, as for a trial, or the exact colour sum, as for a candidate. */
  @Param({"ordered", "full"})
  public String colour;

  /** At most so many. */
  @Param({"1", "8"})
  public int lanes;

  private Workspace workspace;
  private long flops;

  @Setup
  public void compile() {
    List<Particle> particles = TestModel.particles(legs);
    int electroweak = (int) particles.stream().filter(each -> !each.isColoured()).count();
    var width = Lanes.atMost(lanes);
    var amplitudes = new Amplitudes(MODEL, OptionalInt.of(electroweak), width);
    List<Leg> polarised =
        Spins.polarised(particles, MODEL).stream()
            .filter(each -> amplitudes.ordered(each).isPresent())
            .findFirst()
            .orElseThrow();
    Optional<Amplitude> amplitude =
        colour.equals("full") ? amplitudes.fullColour(polarised) : amplitudes.ordered(polarised);
    flops = amplitude.orElseThrow().program().flops();
    workspace = new Workspace(width);
    settle(() -> workspace.load(amplitude.orElseThrow()));
    for (int lane = 0; lane < Lanes.GROUP; lane++) {
      double[][] momenta = TestModel.point(particles, lane);
      workspace.setAlphaS(lane, 0.12);
      for (int leg = 0; leg < momenta.length; leg++) {
        List<Integer> helicities = Spins.helicities(polarised.get(leg), MODEL);
        workspace.set(leg, Workspace.HELICITY, lane, helicities.get(leg % helicities.size()));
        for (int mu = 0; mu < 4; mu++) {
          workspace.set(leg, mu, lane, momenta[leg][mu]);
        }
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(Lanes.GROUP)
  public double amplitude(Work work) {
    workspace.run();
    work.flop += Lanes.GROUP * flops;
    return workspace.leadingColour(0);
  }
}
