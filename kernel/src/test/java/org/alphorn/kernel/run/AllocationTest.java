package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.warmup.TrialAllocation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("own-jvm")
class AllocationTest {
  private static final double LIMIT = 0.1;

  /**
   * A unit allocates its result and nothing else, so five times the trials and candidates cost no
   * more. One boxed vector in each group of trials would cost 10 bytes a trial.
   *
   * <p>In about one start in six, Java 17's compiler fails to see the type of one reinterpreted
   * vector, and boxes it for good. So the formulas are compiled afresh after a failure. Code that
   * allocates does so every time.
   */
  @Test
  void trialsAndFullColourWeightsAllocateNothing() throws IOException {
    double bytesPerTrial = Double.POSITIVE_INFINITY;
    for (int compilation = 0; compilation < 4 && bytesPerTrial >= LIMIT; compilation++) {
      bytesPerTrial = bytesPerTrial(Lanes.widest());
    }
    assertThat(bytesPerTrial).isLessThan(LIMIT);
  }

  private static double bytesPerTrial(Lanes lanes) throws IOException {
    String card = "process=wjet jets=3 wCharge=plus cuts.lepton.minPt=20 events=0";
    Physics physics = Runs.prepare(card, lanes).physics();
    TrialAllocation allocation = Runs.warmUp(physics, card);
    Worker worker = physics.newWorker();
    double bytesPerTrial = Double.POSITIVE_INFINITY;
    // Until the JIT has compiled everything, vectors are boxed.
    for (int attempt = 0; attempt < 10 && bytesPerTrial >= LIMIT; attempt++) {
      long extra = allocated(worker, allocation, 5) - allocated(worker, allocation, 1);
      bytesPerTrial = Math.abs(extra) / (4.0 * allocation.trials());
    }
    return bytesPerTrial;
  }

  private static long allocated(Worker worker, TrialAllocation allocation, int times) {
    List<WorkUnit.ChannelQuota> shares =
        allocation.quotas().stream()
            .map(
                each ->
                    new WorkUnit.ChannelQuota(
                        each.channel(),
                        each.sampling(),
                        times * each.trials(),
                        each.meanCorrection(),
                        each.threshold(),
                        each.trainingThreshold(),
                        false))
            .toList();
    var unit = new WorkUnit(1, WorkUnit.MAIN_RUN, 0, shares, Double.POSITIVE_INFINITY);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    worker.run(unit);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
