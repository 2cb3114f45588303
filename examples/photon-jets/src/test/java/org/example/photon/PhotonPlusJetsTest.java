package org.example.photon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.alphorn.launcher.Library;
import org.alphorn.testkit.PluginChecks;
import org.junit.jupiter.api.Test;

class PhotonPlusJetsTest {
  private static final Library ALPHORN = Library.withPlugins().with(new PhotonPlusJets());

  @Test
  void itPassesTheKitsChecks() throws IOException {
    new PluginChecks(ALPHORN).process(new PhotonPlusJets(), "jets=2", "isolation.fraction=1");
  }

  @Test
  void aConeWithoutAnyJetIsAPlainDistance() throws IOException {
    Library.Run card = ALPHORN.yaml("{jets: 2, events: 0, precision: 0.005, scale: {choice: ht}}");
    Library.Outcome cone =
        card.set("process=photon-jets", "isolation={radius: 1.5, fraction: 0}").run(event -> {});
    Library.Outcome distance =
        card.set("process=custom", "outgoing=[a]", "cuts.photon.minDeltaRJet=1.5").run(event -> {});
    assertEquals(
        distance.crossSectionPb(),
        cone.crossSectionPb(),
        4 * Math.hypot(cone.errorPb(), distance.errorPb()));
  }
}
