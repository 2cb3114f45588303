package org.example;

import java.util.List;
import java.util.stream.IntStream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/** Draws each particle by itself, in pT, rapidity and azimuth; the last takes the recoil. */
public final class PlainMapper implements PhaseSpaceMapper {
  /** In GeV. Above it, pT is drawn flat in its logarithm. */
  private static final double SOFT = 30;

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String description() {
    return "Each particle by itself, without regard to peaks";
  }

  @Override
  public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
    return List.of(new PlainMap(topology));
  }

  private record PlainMap(Topology topology) implements PhaseSpaceMap {
    @Override
    public List<String> coordinates() {
      return IntStream.range(0, 3 * topology.outgoing().size() - 2)
          .mapToObj(i -> List.of("rapidity", "pt", "azimuth").get(i % 3) + " of " + i / 3)
          .toList();
    }

    @Override
    public void generate(PointBlock block) {
      for (int i = 0; i < block.size(); i++) {
        block.weight()[i] = generate(block, i);
      }
    }

    /** Returns the weight: d³p/2E = ½ pT dpT dy dφ, of which the recoiler has only ½ dy. */
    private double generate(PointBlock block, int i) {
      double most = 2 * Math.max(topology.firstBeamEnergy(), topology.secondBeamEnergy());
      double span = StrictMath.log1p(most / 2 / SOFT);
      double weight = 1;
      double sumX = 0;
      double sumY = 0;
      for (int particle = 0; particle < topology.outgoing().size(); particle++) {
        double x = -sumX;
        double y = -sumY;
        if (particle < topology.outgoing().size() - 1) {
          double pt = SOFT * StrictMath.expm1(span * block.coordinate(3 * particle + 1)[i]);
          double azimuth = 2 * Math.PI * block.coordinate(3 * particle + 2)[i];
          x = pt * StrictMath.cos(azimuth);
          y = pt * StrictMath.sin(azimuth);
          weight *= 2 * Math.PI * pt * (pt + SOFT) * span;
        }
        Topology.Leg leg = topology.outgoing().get(particle);
        double transverseMass = Math.sqrt(leg.mass() * leg.mass() + x * x + y * y);
        double reach = Math.max(0, Math.min(leg.maxEta(), StrictMath.log(most / transverseMass)));
        double rapidity = reach * (2 * block.coordinate(3 * particle)[i] - 1);
        block.energy(particle)[i] = transverseMass * StrictMath.cosh(rapidity);
        block.px(particle)[i] = x;
        block.py(particle)[i] = y;
        block.pz(particle)[i] = transverseMass * StrictMath.sinh(rapidity);
        weight *= reach;
        sumX += x;
        sumY += y;
      }
      return weight;
    }
  }
}
