package org.alphorn.kernel.trial;

import java.util.Optional;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.network.Network;

/**
 * The density of a channel's trials. The grid gives the helicities; the network, if there is one,
 * gives each coordinate's quantile; and the grid turns that into the coordinate.
 */
public record Sampling(Grid grid, Optional<Network> network) {}
