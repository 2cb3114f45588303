package org.alphorn.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.alphorn.kernel.amplitude.AmplitudeBenchmark;
import org.alphorn.kernel.amplitude.VertexBenchmark;
import org.alphorn.kernel.pdf.PdfBenchmark;
import org.alphorn.kernel.run.WritingBenchmark;
import org.alphorn.kernel.trial.PhaseSpaceBenchmark;
import org.junit.jupiter.api.Test;

/** The benchmarks do real work: zeros and NaNs would be timed just as readily. */
class BenchmarksTest {
  @Test
  void aVertexGivesACurrent() {
    var benchmark = new VertexBenchmark();
    benchmark.vertex = "THREE_VECTORS";
    benchmark.lanes = 1;
    benchmark.compile();
    assertThat(benchmark.vertex()).isFinite().isNotZero();
  }

  @Test
  void anAmplitudeGivesASquareAndCountsItsOperations() {
    var benchmark = new AmplitudeBenchmark();
    benchmark.legs = "d g g g g u~ ve e+";
    benchmark.colour = "full";
    benchmark.lanes = 1;
    benchmark.compile();
    var work = new AmplitudeBenchmark.Work();
    assertThat(benchmark.amplitude(work)).isFinite().isPositive();
    assertThat(work.flop).isPositive();
  }

  @Test
  void thePartonsHaveADensity() {
    var benchmark = new PdfBenchmark();
    benchmark.partons = "1 2";
    benchmark.choose();
    assertThat(benchmark.densities()).isFinite().isPositive();
  }

  @Test
  void aPointHasEnergy() {
    var benchmark = new PhaseSpaceBenchmark();
    benchmark.card = "process=wjet jets=2";
    benchmark.lanes = 1;
    benchmark.draw();
    assertThat(benchmark.point()).isFinite().isPositive();
  }

  @Test
  void eventsAreWritten() throws IOException {
    var benchmark = new WritingBenchmark();
    benchmark.generate();
    double first = benchmark.event();
    assertThat(benchmark.event()).isGreaterThan(first);
  }
}
