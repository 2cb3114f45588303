package org.alphorn.kernel.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Member;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.setup.Setup;

/**
 * A channel apart from its decay flavours.
 *
 * @param key equal for channels, of any cards, whose weights differ by their rates alone
 * @param rate includes the branching ratios
 */
record Undecayed(String subprocessClass, String key, double rate) {
  static List<Undecayed> of(Setup setup) {
    List<Undecayed> channels = new ArrayList<>();
    for (int i = 0, map = 0; i < setup.integrands.size(); i++) {
      Channel channel = setup.integrands.get(i).channel();
      map = i > 0 && setup.integrands.get(i).equals(setup.integrands.get(i - 1)) ? map + 1 : 0;
      Channel.Layout layout = channel.layout();
      List<?> parts =
          List.of(
              map,
              layout.first(),
              layout.second(),
              layout.outgoing().stream().map(Channel.Produced::declared).toList(),
              channel.members().stream().map(Undecayed::describe).toList(),
              seenDecays(channel.finalState(), setup));
      // Near their threshold the weights depend on the leptons' masses.
      List<Double> masses = setup.thresholdMasses(channel.finalState());
      channels.add(
          new Undecayed(
              channel.subprocessClass(),
              UUID.nameUUIDFromBytes(
                      (parts + (masses.isEmpty() ? "" : masses.toString())).getBytes(UTF_8))
                  .toString(),
              channel.members().stream().mapToDouble(Member::factor).sum()));
    }
    return channels;
  }

  private static List<?> describe(Member member) {
    return List.of(
        member.particles().stream().map(Particle::pdg).toList(),
        member.legOfExact(),
        member.exactLegs().stream()
            .map(leg -> List.of(leg.particle().pdg(), leg.helicity()))
            .toList());
  }

  /**
   * Cuts on an off-shell boson see the roles of its products. Late cuts see the whole event, and a
   * user's may tell flavours apart.
   */
  private static List<?> seenDecays(FinalState state, Setup setup) {
    if (setup.seesFlavours || setup.conditions.cuts().stream().anyMatch(state::defers)) {
      return List.of(
          setup.events.spinCorrelations(),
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
