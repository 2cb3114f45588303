package org.alphorn.kernel.store;

import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.grid.Grid;
import org.alphorn.kernel.integration.CorrectionHistogram;
import org.alphorn.kernel.integration.WeightMoments;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.network.Network;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.warmup.AdaptedSampling;
import org.alphorn.kernel.warmup.ChannelState;

/**
 * The bytes of what a warm-up has learnt: grids, networks, and the spreads and corrections of the
 * channels.
 */
final class SamplingLayout {
  private SamplingLayout() {}

  static void write(Encoder out, AdaptedSampling sampling) {
    out.writeList(sampling.channels(), channel -> write(out, channel));
    write(out, sampling.corrections());
  }

  static AdaptedSampling readAdaptedSampling(Decoder in) {
    return new AdaptedSampling(in.readList(() -> readChannel(in)), readCorrections(in));
  }

  private static void write(Encoder out, ChannelState channel) {
    out.writeInt(channel.channel());
    write(out, channel.sampling());
    out.writeDouble(channel.meanCorrection());
    write(out, channel.moments());
    out.writeDouble(channel.spread());
    out.writeDouble(channel.fullColourCost());
  }

  private static ChannelState readChannel(Decoder in) {
    return new ChannelState(
        in.readInt(),
        readSampling(in),
        in.readDouble(),
        readMoments(in),
        in.readDouble(),
        in.readDouble());
  }

  static void write(Encoder out, Sampling sampling) {
    write(out, sampling.grid());
    out.writeList(
        sampling.network().stream().toList(),
        network -> out.writeShared(network, () -> write(out, network)));
  }

  static Sampling readSampling(Decoder in) {
    return new Sampling(
        readGrid(in),
        in.readList(() -> in.readShared(Network.class, () -> readNetwork(in))).stream()
            .findFirst());
  }

  /** Many channels share a grid, so each grid is written only once in a file. */
  static void write(Encoder out, Grid grid) {
    out.writeShared(
        grid,
        () -> {
          Grid.State state = grid.state();
          out.writeList(state.coordinateNames(), out::writeText);
          out.writeList(state.probabilities(), out::writeDoubles);
          out.writeDouble(state.effectivePoints());
        });
  }

  static Grid readGrid(Decoder in) {
    return in.readShared(
        Grid.class,
        () ->
            Grid.of(
                new Grid.State(
                    in.readList(in::readText), in.readList(in::readDoubles), in.readDouble())));
  }

  static void write(Encoder out, Network network) {
    Network.State state = network.state();
    out.writeInt(state.conditions());
    out.writeInt(state.dimensions());
    out.writeDoubles(state.parameters());
  }

  static Network readNetwork(Decoder in) {
    return Network.of(new Network.State(in.readInt(), in.readInt(), in.readDoubles()));
  }

  static void write(Encoder out, WeightMoments moments) {
    WeightMoments.State state = moments.state();
    write(out, state.largeWeights());
    out.writeDoubles(state.powers());
    out.writeDouble(state.roots());
  }

  static WeightMoments readMoments(Decoder in) {
    return WeightMoments.of(
        new WeightMoments.State(readHistogram(in), in.readDoubles(), in.readDouble()));
  }

  static void write(Encoder out, CorrectionHistogram corrections) {
    write(out, corrections.state().factors());
    out.writeDouble(corrections.state().count());
  }

  static CorrectionHistogram readCorrections(Decoder in) {
    return CorrectionHistogram.of(
        new CorrectionHistogram.State(readHistogram(in), in.readDouble()));
  }

  static void write(Encoder out, BinSums sums) {
    BinSums.State state = sums.state();
    out.writeTable(state.squares());
    out.writeDouble(state.second());
    out.writeDouble(state.fourth());
  }

  static BinSums readBinSums(Decoder in) {
    return BinSums.of(new BinSums.State(in.readTable(), in.readDouble(), in.readDouble()));
  }

  static void write(Encoder out, WeightHistogram.State histogram) {
    out.writeInt(histogram.firstBin());
    out.writeDoubles(histogram.counts());
    out.writeDoubles(histogram.sums());
  }

  static WeightHistogram.State readHistogram(Decoder in) {
    return new WeightHistogram.State(in.readInt(), in.readDoubles(), in.readDoubles());
  }
}
