package org.alphorn.testkit;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.job.Job;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Checks a mapper's phase-space volume and cross sections. */
final class MapperChecks {
  private static final double FIRST_BEAM = 160;
  private static final double SECOND_BEAM = 90;
  private static final int BLOCKS = 4000;
  private static final List<String> FINAL_STATES = List.of("[t, t~, g]", "[a, g, g]", "[b, b~, Z]");

  private MapperChecks() {}

  static void check(PhaseSpaceMapper mapper, Library.Run card) throws IOException {
    Library.Run chosen = card.set(Card.assignment("mapper", List.of(mapper.name())));
    Job job = chosen.job();
    for (int particles = 2; particles <= 3; particles++) {
      checkVolume(mapper, job.card(), particles);
    }
    for (String outgoing : FINAL_STATES) {
      Library.Outcome own =
          chosen.set("outgoing=" + outgoing, "events=100", "precision=0.02").run(EventLaws::check);
      Library.Outcome usual =
          card.set("outgoing=" + outgoing, "events=0", "seed=1001").run(event -> {});
      Laws.requireAgreement(
          own.crossSectionPb(),
          usual.crossSectionPb(),
          Math.hypot(own.errorPb(), usual.errorPb()),
          "The cross section of " + outgoing);
    }
  }

  /**
   * With Φₙ = (π/2)ⁿ⁻¹ ŝⁿ⁻² / (n−1)!(n−2)! for massless particles, the volume is S/2 × ∫ dx₁ dx₂
   * Φₙ.
   */
  private static void checkVolume(PhaseSpaceMapper mapper, RunCard card, int n) {
    var leg = new Topology.Leg(0, false, 0, Double.POSITIVE_INFINITY, Collections.nCopies(n, 0.0));
    List<PhaseSpaceMap> maps =
        mapper.maps(
            new Topology(FIRST_BEAM, SECOND_BEAM, Collections.nCopies(n, leg), List.of()), card);
    var block = new RandomBlock();
    var volume = new SummaryStatistics();
    for (int count = 0; count < BLOCKS * maps.size(); count++) {
      PhaseSpaceMap map = maps.get(count % maps.size());
      block.draw(map.coordinates().size());
      map.generate(block);
      for (int i = 0; i < block.size(); i++) {
        double energy = 0;
        double pz = 0;
        for (int particle = 0; particle < n; particle++) {
          energy += block.energy(particle)[i];
          pz += block.pz(particle)[i];
        }
        volume.addValue(
            energy + pz < 2 * FIRST_BEAM && energy - pz < 2 * SECOND_BEAM
                ? maps.size() * block.weight()[i]
                : 0);
      }
    }
    double exact =
        Math.pow(2 * Math.PI * FIRST_BEAM * SECOND_BEAM, n - 1)
            / (2
                * CombinatoricsUtils.factorialDouble(n - 1)
                * CombinatoricsUtils.factorialDouble(n - 2)
                * (n - 1)
                * (n - 1));
    double error = Math.sqrt(volume.getVariance() / (double) volume.getN());
    Laws.requireAgreement(
        volume.getMean(),
        exact,
        Math.min(error, 0.02 * exact),
        "The volume of " + n + " massless particles");
  }
}
