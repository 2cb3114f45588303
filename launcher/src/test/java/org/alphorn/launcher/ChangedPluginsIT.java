package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored runs open for as long as their physics is the same, whatever else has changed. */
class ChangedPluginsIT {
  private static final String CARD =
      """
      process: toy
      subprocesses: {keep: "u u~ -> *"}
      warmUp: {iterations: 2, points: 1000}
      events: 10
      precision: 0.2
      """;

  /** Every way in which a command opens a stored run. */
  private static final List<String> USES =
      List.of(
          "merge @part-1 @part-2 --out @merged",
          "run @card.yaml --resume --out @stopped",
          "run @card.yaml --warm-up @grids --out @warmed",
          "unweight @card.yaml --out @weighted",
          "run @card.yaml --job 1/2 --resume --out @part-1",
          "warm-up @card.yaml --resume --out @grids");

  @TempDir static Path made;
  @TempDir Path folder;

  @BeforeAll
  static void store() throws IOException {
    Files.writeString(made.resolve("card.yaml"), CARD);
    Toy.install(made.resolve("jars"), Toy.ZPlusJet.class, "1.0", "");
    Toy.install(made.resolve("jars"), Toy.Muons.class, "1.0", "");
    for (String command :
        List.of(
            "warm-up @card.yaml --out @grids",
            "run @card.yaml --job 1/2 --set pythia.version=6 --out @part-1",
            "run @card.yaml --job 2/2 --out @part-2",
            "generate @card.yaml --out @weighted")) {
      assertDone(call(made, command));
    }
    call(made, "run @card.yaml --warm-up @grids --max-time 0.001s --out @stopped");
    assertThat(made.resolve("stopped/.unfinished/scratch/checkpoint")).exists();
  }

  @BeforeEach
  void copy() throws IOException {
    StoredFilesIT.copy(made, folder);
  }

  @ParameterizedTest
  @CsvSource({
    "2.0, jetPt=21, the cuts or, 'toy has version 1.0 there, but 2.0 here'",
    "1.0, jetPt=21, the cuts or, 'uses these plugins: muons, toy'",
    "1.0, scale=90.01, the scales, 'uses these plugins: muons, toy'",
    "1.0, leptonPt=40, the cuts on decay products, 'uses these plugins: muons, toy'"
  })
  void aChangedProcessIsRefusedByName(String version, String values, String what, String who)
      throws IOException {
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, version, values);
    for (String use : USES) {
      Shell.Ending ending = call(folder, use);
      assertThat(ending.status()).as(use + "\n" + ending.err()).isEqualTo(2);
      assertThat(ending.err()).as(use).contains(who, what);
    }
  }

  @Test
  void aChangedBranchingRatioIsRefusedByName() throws IOException {
    Toy.install(folder.resolve("jars"), Toy.Muons.class, "1.1", "ratio=0.0301");
    for (String use : USES) {
      assertRefused(use, "branching ratios differ", "muons has version 1.0 there, but 1.1 here");
    }
  }

  @Test
  void partsOfTwoVersionsWithOtherCutsMergeUnderNeither() throws IOException {
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "2.0", "jetPt=60");
    assertDone(call(folder, "run @card.yaml --job 2/2 --out @new-2"));
    String merge = "merge @part-1 @new-2 --out @merged";
    assertRefused(merge, "part-1/part.events", "toy has version 1.0 there, but 2.0 here");
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "1.0", "");
    assertRefused(merge, "new-2/part.events", "toy has version 2.0 there, but 1.0 here");
  }

  @Test
  void otherDecaysDoNotHideAChangedCut() throws IOException {
    String unweight = "unweight @card.yaml --set decays.z=hadronic --from @weighted --out @";
    assertThat(assertDone(call(folder, unweight + "same")).err()).doesNotContain("versions");
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "2.0", "jetPt=21");
    assertRefused(unweight + "changed", "toy has version 1.0 there, but 2.0 here");
  }

  @Test
  void newKeysUnusedPluginsOtherOutputsAndNewVersionsLockNobodyOut() throws IOException {
    Toy.install(folder.resolve("jars"), Toy.Unused.class, "1.0", "newKey=1");
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "2.0", "newKey=1");
    List<Shell.Ending> endings =
        USES.stream()
            .map(
                use ->
                    assertDone(call(folder, use + " --set outputs=herwig --set unused.extra=true")))
            .toList();
    // A warm-up sets no weight, and a finished run mixes nothing.
    for (int mixing : List.of(0, 1, 3)) {
      assertThat(endings.get(mixing).err())
          .containsPattern("toy has version 1.0 there, but 2.0 here. They agree at 4096 probe");
    }
    assertThat(endings.get(4).out()).contains("finished already", "keeps the outputs [pythia]");
    assertThat(StoredFilesIT.hashOfEvents(folder.resolve("stopped")))
        .isEqualTo(StoredFilesIT.hashOfEvents(folder.resolve("warmed")));
  }

  @Test
  void aNewKeyThatIsNotAtItsDefaultIsRefusedByName() throws IOException {
    Toy.install(folder.resolve("jars"), Toy.ZPlusJet.class, "2.0", "newKey=1");
    for (String use : USES) {
      assertRefused(use + " --set toy.extra=true", "toy.extra is false there, but true here");
    }
  }

  @Test
  void aKeyThatHasBeenTakenOutIsRefusedByName() {
    String histogram = " --set histograms.h.value=pt(jet[1]) --set histograms.h.range=[0,100]";
    String run = "run @card.yaml --warm-up @grids --resume --out @r";
    call(folder, run + " --max-time 0.001s --set seed=2" + histogram);
    assertRefused(
        run,
        "seed is 2 there, but 1 here",
        "histograms.h.value is pt(jet[1]) there, but not set here");
  }

  private void assertRefused(String command, String... words) {
    Shell.Ending ending = call(folder, command);
    assertThat(ending.status()).as(command + "\n" + ending.err()).isEqualTo(2);
    assertThat(ending.err()).as(command).contains(words);
  }

  private static Shell.Ending assertDone(Shell.Ending ending) {
    assertThat(ending.status()).as(ending.err()).isZero();
    return ending;
  }

  private static Shell.Ending call(Path place, String command) {
    return new Shell(place).call(command + " --threads 1 --plugin-dir @jars");
  }
}
