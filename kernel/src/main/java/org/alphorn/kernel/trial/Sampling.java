package org.alphorn.kernel.trial;

import java.util.Optional;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.network.Network;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/**
 * The density of a channel's trials. The grid gives the helicities; the network, if there is one,
 * gives each coordinate's quantile; and the grid turns that into the coordinate.
 */
public record Sampling(Grid grid, Optional<Network> network) {
  public static Sampling read(Decoder in) {
    return new Sampling(
        in.shared(Grid.class, Grid::read),
        in.list(() -> in.shared(Network.class, Network::read)).stream().findFirst());
  }

  public void write(Encoder out) {
    out.shared(grid, Grid::write);
    out.list(network.stream().toList(), each -> out.shared(each, Network::write));
  }
}
