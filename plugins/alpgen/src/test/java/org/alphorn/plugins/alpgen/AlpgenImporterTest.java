package org.alphorn.plugins.alpgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.importer.CardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlpgenImporterTest {
  private static final String HEADER = "1\nw2j\n0\n0 0\n1d8\n";

  @Test
  void aBareCardGetsTheDefaultsOfVersion2() {
    assertThat(yaml("wjet", ""))
        .contains(
            "jets: 1\n",
            "type: ppbar",
            "sqrtS: 1960",
            "pdf: cteq5l",
            "lambda5: 0.1437",
            "wMass: 80.419",
            "topMass: 174.3",
            "higgsDecays: tree-level",
            "choice: w-mass-and-jet-pt",
            "w: electron",
            "label: w2j")
        .doesNotContain("matching", "lepton");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wjet | nj 3; njets 4.9; eoi 1; njets 5 | jets: 4",
        "wjet | iwdecmodeXYZ,4 any lepton | w: leptonic",
        "wjet | iqopt 0; qfac 8.0419+1 | choice: fixed; value: 80.419",
        "wjet | ptl .25d2!cut; metmin 30 | minPt: 25; missing:",
        "wjet | ickkw 1; cluopt 2; xlclu 0.26 | scheme: mlm; clustering: mt; lambda5: 0.26",
        "wcjet | ptcmin 33; ndns 13 | choice: w-mass-and-w-pt; minPt: 33; pdf: cteq61/3",
        "zjet | ilep 1 | z: neutrinos; minMass: 1; maxMass: 1764",
        "zqq | njets 2; ihvy 4; drjmin 0.4 | bottomJets: true; charmMass: 1.5; minDeltaRJet: 0.4",
        "VBJET | nz 1; nh 1; zfstate 4; iwdecmod 45 | bosons: [W, W, Z, H]; w: [leptonic, hadronic]; z: [bottom]",
        "2q | ihvy 6; itdecmode 5 | top: dileptonic; choice: jet-pt",
        "QQh | ihvy 6; mh 125 | top: electron; higgsMass: 125",
        "4Q | ihvy 6 | heavyQuarks: [top, bottom]",
        "Njet | ih2 1; ebeam 7d3 | process: Njets; jets: 2; type: pp; sqrtS: 14000"
      })
  void keysMeanWhatTheyMeanInAlpgen(String process, String keys, String expected) {
    assertThat(yaml(process, keys).lines().map(String::strip)).contains(expected.split("; ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wjet | NJETS 2 | line 6: NJETS is not a key of ALPGEN v2, whose keys are in lower case",
        "wjet | ihvy 5 | line 6: ihvy is not a key of wjet",
        "wjet | ktfac 2 | line 6: ktfac has no effect",
        "2Q | ihvy 6; itdec 0; itdecmode 2 | line 8: itdecmode has no effect",
        "2Q | cosvma 0.9 | cosvma cannot be honoured",
        "zjet | irapgap 1 | irapgap cannot be honoured"
      })
  void whatIsNotCarriedOverIsNamed(String process, String keys, String remark) {
    assertThat(translate(process, keys).remarks()).anyMatch(each -> each.contains(remark));
    assertThat(yaml(process, keys)).contains(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wjet | ptjmin twenty | line 6: \"twenty\" is not a number",
        "wjet | njets | missing after njets",
        "wjet | iqopt 9 | takes 0 to 5",
        "wjet | ih2 2 | -1 for antiprotons",
        "vbjet | nph 1 | photons",
        "vbjet | nz 2; zfstate 1 | one digit for each of the 2",
        "hjet | njets 1 | cannot be imported"
      })
  void faultsAreRefusedWithTheirCause(String process, String keys, String words) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> yaml(process, keys))
        .withMessageContaining(words);
  }

  @Property(seed = "1", tries = 300)
  void anyKeyWithAnyValueGivesACardOrARefusal(
      @ForAll AlpgenProcess process, @ForAll Key key, @ForAll double value) {
    try {
      assertThat(yaml(process.title, key + " " + value)).contains("\nprocess: " + process.title);
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageMatching("(?s)(line 6: |zfstate|iwdecmode).*");
    }
  }

  private static String yaml(String process, String keys) {
    return translate(process, keys).yaml();
  }

  private static CardImporter.Translation translate(String process, String keys) {
    return new AlpgenImporter()
        .translate(process, HEADER + keys.replace("; ", "\n").replace(' ', '\t'));
  }
}
