package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.testing.Microbenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The Les Houches text of one W + 2 jets event, without the disk. */
public class WritingBenchmark extends Microbenchmark {
  /** Enough that compression does not see them repeat. */
  private static final int EVENTS = 256;

  @Param({"false", "true"})
  public boolean compress;

  private List<Event> events;
  private EventWriter writer;
  private double bytes;

  @Setup
  public void generate() throws IOException {
    events = Runs.run("process=wjet jets=2 precision=1 events=" + EVENTS).events();
    var run = new RunInfo(Runs.physics("process=wjet").describe(Map.of(), Map.of()), 1, 0, EVENTS);
    var counter =
        new OutputStream() {
          @Override
          public void write(int value) {
            bytes++;
          }

          @Override
          public void write(byte[] values, int from, int count) {
            bytes += count;
          }
        };
    writer =
        Runs.plugin(ShowerInterface.class, "pythia")
            .open(run, TextCard.of("compress=" + compress), name -> counter);
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public double event() throws IOException {
    writer.prepare(events).write();
    return bytes;
  }
}
