package org.alphorn.kernel.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.physics.LeptonMasses;
import org.alphorn.kernel.physics.Physics;
import org.alphorn.kernel.subprocess.ColourOrdering;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.subprocess.FlavourAssignment;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * Identifies a channel regardless of its decay flavours, so that stored events can get other
 * decays.
 *
 * @param key equal for channels, of any cards, whose weights differ by their rates alone
 * @param rate the sum of the factors of its flavour assignments, which include the branching ratios
 */
public record ProductionKey(String subprocessClass, String key, double rate) {
  public static List<ProductionKey> of(Physics physics) {
    List<ProductionKey> channels = new ArrayList<>();
    for (IntegrationChannel integrationChannel : physics.channels()) {
      ColourOrdering ordering = integrationChannel.ordering();
      ColourOrdering.Layout layout = ordering.layout();
      List<?> parts =
          List.of(
              integrationChannel.map(),
              layout.first(),
              layout.second(),
              layout.outgoing().stream().map(ColourOrdering.OutgoingLeg::declared).toList(),
              ordering.flavours().stream().map(ProductionKey::describe).toList(),
              decaysSeenByCuts(ordering.finalState(), physics));
      // Near their threshold the weights depend on the leptons' masses.
      List<Double> masses = LeptonMasses.of(physics.config()).inWeights(ordering.finalState());
      channels.add(
          new ProductionKey(
              ordering.subprocessClass(),
              UUID.nameUUIDFromBytes(
                      (parts + (masses.isEmpty() ? "" : masses.toString())).getBytes(UTF_8))
                  .toString(),
              ordering.flavours().stream().mapToDouble(FlavourAssignment::factor).sum()));
    }
    return channels;
  }

  private static List<?> describe(FlavourAssignment flavours) {
    return List.of(
        flavours.particles().stream().map(Particle::pdg).toList(),
        flavours.legOfFullColour(),
        flavours.fullColourLegs().stream()
            .map(leg -> List.of(leg.particle().pdg(), leg.helicity()))
            .toList());
  }

  /**
   * Returns what the cuts can see of the decays. Cuts on an off-shell boson see the roles of its
   * products. Cuts after decays see the whole event, and a user's cuts may tell flavours apart.
   */
  private static List<?> decaysSeenByCuts(FinalState state, Physics physics) {
    if (physics.config().seesFlavours()
        || physics.config().trialPhysics().cuts().stream().anyMatch(state::defers)) {
      return List.of(
          physics.config().spinCorrelations(),
          Stream.concat(
                  state.decays().stream().map(FinalState.Decay::channels),
                  state.onShellDecays().stream().map(FinalState.OnShellDecay::channels))
              .map(channels -> channels.stream().map(channel -> codes(channel.products())).toList())
              .toList());
    }
    return state.decays().stream()
        .filter(decay -> state.cutsSeeDecays())
        .flatMap(decay -> decay.channels().get(0).products().stream())
        .map(product -> FinalState.roleOfDecayProduct(product.particle()))
        .toList();
  }

  private static List<?> codes(List<DecayChannel.Product> products) {
    return products.stream()
        .map(product -> List.of(product.particle().pdg(), codes(product.products())))
        .toList();
  }
}
