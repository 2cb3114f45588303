package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.unweighting.WorkUnit;
import org.alphorn.kernel.unweighting.Worker;
import org.alphorn.kernel.warmup.Plan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("own-jvm")
class AllocationTest {
  /**
   * A unit allocates its result and nothing else, so five times the trials and candidates cost no
   * more. One boxed vector in each group of trials would cost 10 bytes a trial.
   */
  @Test
  void trialsAndExactWeightsAllocateNothing() throws IOException {
    String card = "process=wjet jets=3 wCharge=plus cuts.lepton.minPt=20 events=0";
    Setup setup = Runs.setup(card);
    Plan plan = Runs.warmUp(setup, card);
    Worker worker = setup.worker();
    double bytesPerTrial = Double.POSITIVE_INFINITY;
    // Until the JIT has compiled everything, vectors are boxed.
    for (int attempt = 0; attempt < 40 && bytesPerTrial >= 0.1; attempt++) {
      long extra = allocated(worker, plan, 5) - allocated(worker, plan, 1);
      bytesPerTrial =
          Math.abs(extra) / (4.0 * plan.shares().stream().mapToInt(each -> each.trials()).sum());
    }
    assertThat(bytesPerTrial).isLessThan(0.1);
  }

  private static long allocated(Worker worker, Plan plan, int times) {
    List<WorkUnit.Share> shares =
        plan.shares().stream()
            .map(
                each ->
                    new WorkUnit.Share(
                        each.channel(),
                        each.sampling(),
                        times * each.trials(),
                        each.typicalFactor(),
                        each.threshold(),
                        each.lessonThreshold(),
                        false))
            .toList();
    var unit = new WorkUnit(1, WorkUnit.MAIN_RUN, 0, shares, Double.POSITIVE_INFINITY);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    worker.run(unit);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
