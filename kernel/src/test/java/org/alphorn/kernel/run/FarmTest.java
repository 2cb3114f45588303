package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.config.FarmJob;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.store.PartLabel;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty jobs of one card. */
class FarmTest {
  private static final String CARD =
      "process=wjet jets=2 wCharge=plus events=20013 variations.scale=true";
  private static final RunIdentity KEYS = RunIdentity.of(Map.of("seed", "1"));
  private static final int JOBS = 20;

  @TempDir static Path root;
  private static Generator generator;
  private static List<Path> folders;
  private static List<Runs.Outcome> parts;

  @BeforeAll
  static void runAll() throws IOException {
    Path grids = root.resolve("grids");
    WarmUpLoop.runAlone(
        Runs.prepare(CARD, TestModel.LANES),
        new ExecutionContext(2, root, progress -> {}),
        KEYS,
        Files.newOutputStream(grids));
    generator = Runs.prepare(CARD, TestModel.LANES).withWarmUp(grids, KEYS);
    folders = IntStream.rangeClosed(1, JOBS).mapToObj(i -> root.resolve("part" + i)).toList();
    parts =
        IntStream.rangeClosed(1, JOBS)
            .mapToObj(i -> run(new FarmJob(i, JOBS), KEYS, folders.get(i - 1)))
            .toList();
  }

  @Test
  void theMergedSampleIsThatOfOneRun() throws IOException {
    List<Path> reversed = new ArrayList<>(folders);
    Collections.reverse(reversed);
    Runs.Outcome merged = Runs.collect(2, merging(reversed)::run);
    assertThat(merged.events())
        .hasSize(20_013)
        .isEqualTo(parts.stream().flatMap(part -> part.events().stream()).toList());
    assertThat(
            merged.events().stream()
                .map(event -> event.entries().get(0).energy())
                .distinct()
                .count())
        .isEqualTo(20_013);

    RunResult result = merged.result();
    RunResult single = Runs.run(CARD + " seed=2").result();
    double pooled =
        parts.stream()
                .mapToDouble(part -> part.result().crossSectionPb() * part.result().trials())
                .sum()
            / result.trials();
    assertThat(result.crossSectionPb()).isCloseTo(pooled, withinPercentage(1e-9));
    assertThat(result.crossSectionPb())
        .isCloseTo(
            single.crossSectionPb(), within(4 * Math.hypot(result.errorPb(), single.errorPb())));
    assertThat(result.uncertainties().get(0).upPb())
        .isCloseTo(single.uncertainties().get(0).upPb(), withinPercentage(2));
    // Twenty parts measure the error of their mean to 16%.
    double spread =
        Math.sqrt(
            parts.stream()
                    .mapToDouble(part -> Math.pow(part.result().crossSectionPb() - pooled, 2))
                    .sum()
                / (JOBS - 1)
                / JOBS);
    assertThat(spread / result.errorPb()).isCloseTo(1, within(3 * 0.16));
    Distributions.assertAgreement(
        CARD,
        merged.events(),
        5,
        Map.of(
            "jet pT", event -> Kinematics.pt(Kinematics.jets(event).get(0)),
            "lepton rapidity", event -> Kinematics.eta(Kinematics.chargedLeptons(event).get(0))));
  }

  @Test
  void missingAndRepeatedPartsAreNamed() {
    List<Path> wrong = new ArrayList<>(folders);
    wrong.set(2, folders.get(6));
    wrong.remove(19);
    assertRefused(wrong, "Missing: 3, 20.", "Repeated: 7, in " + folders.get(6));
  }

  @Test
  void strangersAreRefused() {
    run(new FarmJob(2, 21), KEYS, root.resolve("other division"));
    run(new FarmJob(2, JOBS), RunIdentity.of(Map.of("seed", "2")), root.resolve("other seed"));
    assertRefused(List.of(folders.get(0), root.resolve("other division")), "is part 2/21");
    assertRefused(
        List.of(folders.get(0), root.resolve("other seed")), "seed is 2 there, but 1 here");
    assertRefused(List.of(folders.get(0), root), "holds no finished part");
  }

  private static Runs.Outcome run(FarmJob part, RunIdentity keys, Path folder) {
    return Runs.collect(
        1,
        (context, sink) ->
            GenerateEvents.run(
                generator,
                context,
                sink,
                Optional.of(
                    new GenerateEvents.Part(
                        new PartLabel(part, keys, List.of(), ""),
                        name ->
                            new BufferedOutputStream(
                                Files.newOutputStream(
                                    Files.createDirectories(folder).resolve(name)))))));
  }

  private static MergeParts merging(List<Path> chosen) throws IOException {
    return new MergeParts(generator, KEYS, JOBS, chosen, folder -> Map.of());
  }

  private static void assertRefused(List<Path> chosen, String... words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> merging(chosen))
        .withMessageContainingAll(words);
  }
}
