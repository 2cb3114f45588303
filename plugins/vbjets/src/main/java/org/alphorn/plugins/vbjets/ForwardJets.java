package org.alphorn.plugins.vbjets;

import java.util.List;
import java.util.Set;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.EventBlock;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;

/**
 * The boson-fusion selection: exactly one jet beyond each of ±minEta, so that a third is central.
 */
record ForwardJets(double minEta) implements Cut {
  static final Setting<Double> MIN_ETA =
      Setting.of(
          "cuts.forward.minEta",
          "Asks for one jet beyond this |eta| on each side",
          ValueType.positive());

  static List<ForwardJets> cuts(RunCard card, int jets) {
    if (card.given(MIN_ETA).isPresent() && jets < 2) {
      throw new BadInputException(
          MIN_ETA.key(), "cuts.forward.minEta needs two or three jets. Add them, or remove it.");
    }
    return card.given(MIN_ETA).map(ForwardJets::new).stream().toList();
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.JET);
  }

  @Override
  public boolean isBeamSymmetric() {
    return true;
  }

  @Override
  public void apply(EventBlock block, double[] weight) {
    for (int i = 0; i < block.size(); i++) {
      int forward = 0;
      int backward = 0;
      for (int particle = 0; particle < block.particles(); particle++) {
        if (block.role(particle) == Role.JET) {
          forward += block.eta(particle)[i] > minEta ? 1 : 0;
          backward += block.eta(particle)[i] < -minEta ? 1 : 0;
        }
      }
      weight[i] = forward == 1 && backward == 1 ? weight[i] : 0;
    }
  }
}
