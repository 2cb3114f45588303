package org.alphorn.kernel.warmup;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alphorn.kernel.execution.OrderedExecutor;
import org.alphorn.kernel.network.Network;
import org.alphorn.kernel.network.NetworkTrainer;
import org.alphorn.kernel.network.TrainingSet;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * The networks of all channels during the warm-up. Channels with the same kinds of coordinates
 * train one together, and a channel branches off once it has the trials to go on alone.
 */
final class Networks {
  /** A channel gets its own network once it has this many trials in one iteration. */
  private static final int TRIALS_FOR_OWN_NETWORK = 8000;

  private record Architecture(int freeLegs, List<String> variables) {
    static Architecture of(IntegrationChannel channel) {
      return new Architecture(
          channel.integrand().freeLegs(),
          channel.coordinates().stream().map(name -> name.split(" of ", 2)[0]).toList());
    }

    NetworkTrainer trainer() {
      return new NetworkTrainer(freeLegs, variables.size());
    }
  }

  private final Lanes lanes;
  private final SharingGroups<NetworkTrainer> groups;
  private final List<TrainingSet> trainingSets = new ArrayList<>();
  private List<Network> networks = List.of();

  Networks(List<IntegrationChannel> channels, Lanes lanes) {
    this.lanes = lanes;
    List<Architecture> architectures = channels.stream().map(Architecture::of).toList();
    groups = new SharingGroups<>(architectures, channel -> architectures.get(channel).trainer());
  }

  /** Returns what a checkpoint holds, which is nothing before the first training. */
  Optional<SharingGroups.State<NetworkTrainer>> state() {
    return networks.isEmpty() ? Optional.empty() : Optional.of(groups.state());
  }

  void restore(SharingGroups.State<NetworkTrainer> state) {
    groups.restore(state);
    networks = groups.shared.stream().map(NetworkTrainer::network).toList();
  }

  /** Returns a channel's network, or nothing before the first training. */
  Optional<Network> of(int channel) {
    return networks.isEmpty() ? Optional.empty() : Optional.of(networks.get(groups.of(channel)));
  }

  /** Starts an iteration in which the channels have these numbers of trials. */
  void begin(int[] trials) {
    if (!networks.isEmpty()) {
      groups.splitOff(trials, TRIALS_FOR_OWN_NETWORK, NetworkTrainer::fork);
    }
    groups.shared.forEach(trainer -> trainingSets.add(new TrainingSet()));
  }

  void add(int channel, TrainingSet more) {
    trainingSets.get(groups.of(channel)).add(more);
  }

  /** Trains every group's network on the points of the iteration. */
  void train(OrderedExecutor executor) throws InterruptedIOException {
    networks =
        executor.mapAll(
            IntStream.range(0, trainingSets.size()).iterator(),
            number -> groups.shared.get(number).train(trainingSets.get(number), lanes));
    trainingSets.clear();
  }
}
