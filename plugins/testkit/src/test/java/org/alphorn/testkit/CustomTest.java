package org.alphorn.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The custom process, against the built-in ones and other programs. */
class CustomTest {
  private static final String PEERS =
      "beams: {sqrtS: 14000}\nscale: {value: 91.188}\nmodel: {topMass: 175, higgsMass: 120, cabibboSin: 0}\nevents: 0\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outgoing=[e+,ve] jets=2 | process=wjet wCharge=plus jets=2",
        "outgoing=[MU-,mu+,b,bbar] | process=zqq decays.z=muon",
        "outgoing=[t,t~,h] decays.top=semileptonic cuts.lepton.minPt=30 | process=QQh decays.top=semileptonic cuts.lepton.minPt=30",
        "outgoing=[W,Z] | process=vbjets bosons=[W,Z]",
        "outgoing=[H] jets=2 matching.scheme=mlm | process=vbjets bosons=[H] jets=2 matching.scheme=mlm",
        "outgoing=[g,g] jets=1 | process=Njets jets=3 subprocesses.keep='*g?g'"
      })
  void itRestatesTheBuiltInProcesses(String custom, String builtIn) throws IOException {
    Library.Outcome own = run("process=custom " + custom);
    Library.Outcome other = run("seed=2 " + builtIn);
    assertThat(own.crossSectionPb())
        .isCloseTo(other.crossSectionPb(), within(4 * Math.hypot(own.errorPb(), other.errorPb())));
  }

  /** Sherpa 3.0.5, by the rule of docs/validation.md. */
  @ParameterizedTest
  @CsvSource({"Z, 0.9664, 0.0027", "W+, 0.4354, 0.0013"})
  void topPairsWithABosonAgreeWithSherpa(String boson, double sigma, double error)
      throws IOException {
    Library.Outcome own = run("process=custom precision=0.005 outgoing=[t,t~," + boson + "]");
    assertThat(own.crossSectionPb())
        .isCloseTo(sigma, within(3 * Math.hypot(error, own.errorPb()) + 0.015 * sigma));
  }

  @Test
  void charmCountsWithItsMassInTheScale() throws IOException {
    Library.Run card =
        EveryProcessTest.ALPHORN.yaml(
            "{process: custom, outgoing: [c, c~], events: 1, precision: 1, scale.choice: sum-of-masses}");
    List<Double> scales = new ArrayList<>();
    card.run(event -> scales.add(event.scale()));
    assertThat(scales).containsExactly(3.0);
  }

  /** Other diagrams and the tops' width add a few per cent. */
  @Test
  void topsInsideTheDiagramsGetTheirWidth() throws IOException {
    double pairs = run("process=2Q").crossSectionPb();
    assertThat(
            run("process=custom outgoing=[W+,W-,b,b~] cuts.bottom.minPt=0 cuts.bottom.maxEta=99 cuts.bottom.minDeltaR=0")
                .crossSectionPb())
        .isBetween(pairs, 1.15 * pairs);
  }

  @Test
  void allOrdersAddTheElectroweakDiagrams() throws IOException {
    String card =
        "process=custom outgoing=[b,b~] subprocesses.keep='q?q~*' cuts.expressions=89<mass(bottom)<93";
    assertThat(run(card + " orders=all").crossSectionPb())
        .isGreaterThan(2 * run(card).crossSectionPb());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outgoing=[e+,mu-] | electron number",
        "outgoing=[H] | No diagram",
        "outgoing=[W+,W+] | No diagram",
        "outgoing=[t,t] | No diagram",
        "outgoing=[a] | fewer than two",
        "outgoing=[t,stop] | a list of particles",
        "outgoing=[a,a] cuts.photon.minPt=0 | a soft photon is infinite",
        "outgoing=[a] jets=2 cuts.photon.minDeltaRJet=0 | along a quark is infinite",
        "outgoing=[e+,ve,a] cuts.photon.minDeltaRLepton=0 | along a lepton is infinite",
        "outgoing=[e+,e-,e+,e-] cuts.lepton.minMass=0 | pole is infinite",
        "outgoing=[Z,g,g] cuts.jet.minDeltaR=0 | collinear jets is infinite"
      })
  void whatCannotBeMadeOrIsInfiniteIsRefused(String card, String reason) {
    assertThatThrownBy(() -> run("process=custom " + card))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  /** Spaces separate the assignments, and a question mark stands for one inside them. */
  private static Library.Outcome run(String words) throws IOException {
    return EveryProcessTest.ALPHORN
        .yaml(PEERS)
        .set(Stream.of(words.split(" ")).map(word -> word.replace('?', ' ')).toArray(String[]::new))
        .run(event -> {});
  }
}
