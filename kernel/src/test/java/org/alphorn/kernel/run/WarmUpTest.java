package org.alphorn.kernel.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.run.Runs.Outcome;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.store.StoredBytes;
import org.alphorn.kernel.testing.TestModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warm-up that is long enough to train networks, and its file. */
class WarmUpTest {
  private static final String PLAIN =
      "process=wjet jets=2 wCharge=plus events=30000 overweightCheck=2";
  private static final String LONG = PLAIN + " warmUp.iterations=14 warmUp.points=150000";
  private static final RunIdentity PHYSICS = RunIdentity.of(Map.of("jets", "2", "pdf", "cteq5l"));

  @TempDir static Path folder;
  private static Path file;
  private static Outcome first;

  @BeforeAll
  static void store() throws IOException {
    file = folder.resolve("stored");
    first = Runs.run(Runs.prepare(LONG, TestModel.LANES).withWarmUp(file, PHYSICS), 2);
  }

  @Test
  void networksSaveTrialsAndChangeNoResult() throws IOException {
    RunResult with = first.result();
    RunResult without =
        Runs.run(PLAIN + " warmUp.iterations=7 warmUp.points=280000 seed=2").result();
    assertThat(with.unweightingEfficiency()).isGreaterThan(1.2 * without.unweightingEfficiency());
    assertThat(with.crossSectionPb())
        .isCloseTo(
            without.crossSectionPb(), within(4 * Math.hypot(with.errorPb(), without.errorPb())));
    Distributions.assertAgreement(
        PLAIN,
        first.events(),
        10,
        Map.of(
            "jet pT", event -> Kinematics.pt(Kinematics.jets(event).get(0)),
            "jet helicity and rapidity",
                event ->
                    Kinematics.jets(event).get(0).helicity()
                        * Kinematics.eta(Kinematics.jets(event).get(0)),
            "distance",
                event ->
                    Kinematics.smallestDeltaR(Kinematics.jets(event), Kinematics.jets(event))));
  }

  @Test
  void freshPointsMeasureTheOverweightsAgain() {
    assertThat(first.result().overweightShare()).isLessThanOrEqualTo(0.001);
    assertThat(first.result().freshOverweightShare())
        .isNotEqualTo(first.result().overweightShare())
        .isBetween(0.0003, 0.003);
  }

  @Test
  void trainingIsTheSameOnAnyThreadsAndLanes() throws IOException {
    Path other = folder.resolve("scalar");
    Runs.run(
        Runs.prepare(LONG + " overweightCheck=0", Lanes.atMost(1)).withWarmUp(other, PHYSICS), 3);
    assertThat(other).hasSameBinaryContentAs(file);
  }

  @Test
  void aStoredWarmUpGivesTheEventsOfTheRunThatStoredIt() throws IOException {
    Outcome again = Runs.run(Runs.prepare(PLAIN, TestModel.LANES).withWarmUp(file, PHYSICS), 1);
    assertThat(again.result().warmUpTrials()).isZero();
    assertThat(again.events()).isEqualTo(first.events());
  }

  @Test
  void otherPhysicsIsRefusedWithItsKeys() {
    assertRefused(
        PLAIN,
        file,
        RunIdentity.of(Map.of("jets", "3", "pdf", "CTEQ5L", "scale.value", "90")),
        "file.\n  jets is 2 there, but 3 here.\n  scale.value is not set there, but 90 here.");
    assertRefused(PLAIN + " jets=1", file, PHYSICS, "other channels");
  }

  @Test
  void anyDamageIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Path damaged = folder.resolve("damaged");
    for (int place : new SplittableRandom(1).ints(10, 16, whole.length).toArray()) {
      byte[] changed = whole.clone();
      changed[place] ^= 1;
      assertRefused(PLAIN, Files.write(damaged, changed), PHYSICS, "damaged");
      assertRefused(PLAIN, Files.write(damaged, Arrays.copyOf(whole, place)), PHYSICS, "damaged");
    }
    assertRefused(PLAIN, Files.writeString(damaged, "jets: 2"), PHYSICS, "not an Alphorn warm-up");
    StoredBytes.writeEmpty(damaged, "warm-up", 3);
    assertRefused(PLAIN, damaged, PHYSICS, "later Alphorn");
    assertRefused(PLAIN, folder, PHYSICS, "is a folder");
    assertRefused(PLAIN, folder.resolve("absent/file"), PHYSICS, "cannot be written");
  }

  private static void assertRefused(String card, Path path, RunIdentity physics, String words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Runs.prepare(card, TestModel.LANES).withWarmUp(path, physics))
        .withMessageContaining(words);
  }
}
