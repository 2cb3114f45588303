package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * A toy integrand in the shape of a mapper: two jets at one point, turned about the beams by π d /
 * 2, with the weight (1 − power) / d^power. That integrates to 1 for any power below 1, and its
 * variance is infinite from ½ on. Since d is the difference of two coordinates modulo 1, no grid
 * can follow the peak.
 */
record Ridge(double power) implements PhaseSpaceMapper, PhaseSpaceMap {
  private static final double PT = 100;

  @Override
  public String name() {
    return "ridge";
  }

  @Override
  public String description() {
    return "A toy integrand";
  }

  @Override
  public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
    return List.of(this);
  }

  @Override
  public List<String> coordinates() {
    return List.of("first", "second");
  }

  @Override
  public void generate(PointBlock block) {
    for (int i = 0; i < block.size(); i++) {
      double difference = block.coordinate(0)[i] - block.coordinate(1)[i];
      double d = difference > 0 ? difference : difference + 1;
      for (int jet = 0; jet < 2; jet++) {
        double pt = jet == 0 ? PT : -PT;
        block.energy(jet)[i] = PT;
        block.px(jet)[i] = pt * StrictMath.cos(Math.PI / 2 * d);
        block.py(jet)[i] = pt * StrictMath.sin(Math.PI / 2 * d);
        block.pz(jet)[i] = 0;
      }
      block.weight()[i] = (1 - power) * StrictMath.pow(d, -power);
    }
  }

  /** The part of the integral with a smaller d than a jet's, which is uniform in a right sample. */
  double quantile(double px, double py) {
    return Math.pow(Math.atan(Math.abs(py / px)) / (Math.PI / 2), 1 - power);
  }
}
