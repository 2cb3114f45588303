package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;
import org.alphorn.api.executor.Executor;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.cluster.UnitServer;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.Progress;
import org.alphorn.kernel.result.StepResult;
import org.alphorn.kernel.store.CheckpointFile;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that stop again and again, against ones that do not. */
class ResumeTest {
  private static final RunIdentity KEYS = RunIdentity.of(Map.of("seed", "1"));

  /** Like a kill, it gives the run no chance to save anything. */
  private static final class Crash extends Error {}

  @TempDir Path folder;

  /** The first card trains networks; the second has its variations in the checkpoint. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jets=1 events=40000 warmUp.iterations=11 warmUp.points=200000",
        "jets=1 events=0 precision=0.002 variations.scale=true"
      })
  void stopsAndCrashesChangeNothing(String goal) {
    Generator generator = Runs.prepare("process=wjet wCharge=plus " + goal, TestModel.LANES);
    Runs.Outcome expected = Runs.run(generator, 2);
    Runs.Outcome resumed = interrupted(generator, Runs.events(generator));
    assertThat(resumed.events()).isEqualTo(expected.events());
    assertThat(resumed.result())
        .usingRecursiveComparison()
        .ignoringFields("times")
        .isEqualTo(expected.result());
  }

  @Test
  void weightedEventsGridsAndHistogramsSurviveToo() throws IOException {
    Generator generator = Runs.prepare("process=wjet jets=1 events=40000", TestModel.LANES);
    List<StepResult> steps = new ArrayList<>();
    Function<String, Runs.Job> job =
        stem ->
            (context, sink) -> {
              steps.add(
                  GenerateWeighted.run(
                      generator,
                      context,
                      KEYS,
                      name -> new BufferedOutputStream(Files.newOutputStream(folder.resolve(name))),
                      stem));
              return steps.get(0).result();
            };
    job.apply("plain").run(new ExecutionContext(2, folder, progress -> {}), null);
    interrupted(generator, job.apply("resumed"));
    for (String ending : List.of(".wgt", ".grid1", ".grid2")) {
      assertThat(folder.resolve("resumed" + ending))
          .hasSameBinaryContentAs(folder.resolve("plain" + ending));
    }
    assertThat(steps.get(1))
        .usingRecursiveComparison()
        .ignoringFields("result.times")
        .isEqualTo(steps.get(0));
  }

  @Test
  void aWeightThatIsNotANumberStopsTheRunAndKeepsItsWork() {
    String card = "process=wjet jets=1 events=40000";
    var broken = new AtomicInteger();
    Generator generator =
        Runs.prepare(
            withCut(card, (block, weight) -> weight[0] *= broken.get() > 0 ? Double.NaN : 1),
            card,
            TestModel.LANES);
    Runs.Outcome expected = Runs.run(generator, 2);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(
            () ->
                attempt(
                    generator,
                    Runs.events(generator),
                    1000,
                    progress -> broken.addAndGet(progress.events() > 0 ? 1 : 0)))
        .withMessageContainingAll("NaN", "plugin");
    broken.set(0);
    List<Progress> reports = new ArrayList<>();
    assertThat(attempt(generator, Runs.events(generator), 1000, reports::add).events())
        .isEqualTo(expected.events());
    assertThat(reports.get(0).stage()).isEqualTo(Progress.Stage.GENERATION);
  }

  @Test
  void aClusterGivesTheEventsOfLocalThreads() {
    String card =
        "process=2Q decays.top=electron events=3000 warmUp.iterations=10 warmUp.points=210000";
    Function<byte[], IntFunction<byte[]>> remote = new UnitServer(Runs.physics(card));
    var cluster =
        new Executor.Cluster() {
          @Override
          public int slots() {
            return 1;
          }

          @Override
          public List<byte[]> map(byte[] batch, int count) {
            return IntStream.range(0, count).parallel().mapToObj(remote.apply(batch)).toList();
          }

          @Override
          public void close() {}
        };
    Generator generator = Runs.prepare(card, TestModel.LANES);
    assertThat(
            Runs.collect(
                    1,
                    (context, sink) ->
                        GenerateEvents.run(
                            generator,
                            new ExecutionContext(
                                1,
                                context.scratchFolder(),
                                context.progress(),
                                context.warnings(),
                                Optional.empty(),
                                Optional.of(cluster)),
                            sink))
                .events())
        .isEqualTo(Runs.run(generator, 2).events());
  }

  /** Interrupts a job at random, by turns gently and not, in every stage, until it gets through. */
  private Runs.Outcome interrupted(Generator generator, Runs.Job job) {
    var random = new SplittableRandom(1);
    Set<Progress.Stage> stages = new HashSet<>();
    for (int attempt = 0; ; attempt++) {
      boolean gentle = attempt % 2 == 0;
      var reports = new AtomicInteger();
      var patience = new AtomicInteger(random.nextInt(3, 30));
      try {
        Runs.Outcome outcome =
            attempt(
                generator,
                job,
                attempt % 3 == 0 ? 0 : 1000,
                progress -> {
                  boolean late =
                      progress.stage() == Progress.Stage.WRITING
                          && stages.contains(progress.stage());
                  boolean fresh =
                      !stages.contains(progress.stage()) && reports.incrementAndGet() > 1;
                  if (!late && (fresh || patience.decrementAndGet() == 0)) {
                    stages.add(progress.stage());
                    if (gentle) {
                      throw new CancellationException();
                    }
                    throw new Crash();
                  }
                });
        assertThat(stages).hasSizeGreaterThanOrEqualTo(2);
        return outcome;
      } catch (CancellationException | Crash interruption) {
        assertThat(attempt).isLessThan(100);
      }
    }
  }

  private Runs.Outcome attempt(
      Generator generator, Runs.Job job, double seconds, Consumer<Progress> progress) {
    return Runs.collect(
        2,
        (context, sink) ->
            job.run(
                new ExecutionContext(
                    2,
                    folder,
                    progress,
                    context.warnings(),
                    Optional.of(new CheckpointFile(folder, generator.physics(), KEYS, seconds)),
                    Optional.empty()),
                sink));
  }

  private static HardProcess withCut(String card, BiConsumer<EventBlock, double[]> cut) {
    return Runs.withCuts(
        card,
        cuts ->
            Stream.concat(
                    cuts.stream(),
                    Stream.of(
                        new Cut() {
                          @Override
                          public Set<Role> roles() {
                            return Set.of(Role.JET);
                          }

                          @Override
                          public void apply(EventBlock block, double[] weight) {
                            cut.accept(block, weight);
                          }
                        }))
                .toList());
  }
}
