package org.alphorn.kernel.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.network.NetworkTrainer;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.unweighting.MaxWeightFinder;
import org.alphorn.kernel.warmup.AdaptedSampling;
import org.alphorn.kernel.warmup.ChannelStatistics;
import org.alphorn.kernel.warmup.SharingGroups;
import org.alphorn.kernel.warmup.WarmUp;
import org.alphorn.kernel.warmup.WarmUpSchedule;
import org.alphorn.kernel.warmup.WarmedUp;

/** The bytes of a {@link Checkpoint}. */
final class CheckpointLayout {
  private CheckpointLayout() {}

  static void write(Encoder out, Checkpoint checkpoint) {
    SumsLayout.write(out, checkpoint.times());
    out.writeFlag(checkpoint instanceof Checkpoint.InMainRun);
    if (checkpoint instanceof Checkpoint.InMainRun main) {
      writeMainRun(out, main);
    } else {
      writeWarmUp(out, ((Checkpoint.InWarmUp) checkpoint).warmUp());
    }
  }

  static Checkpoint read(Decoder in, int channels) {
    StageTimes times = SumsLayout.readTimes(in);
    return in.readFlag()
        ? readMainRun(in, times, channels)
        : new Checkpoint.InWarmUp(times, readWarmUp(in));
  }

  private static void writeMainRun(Encoder out, Checkpoint.InMainRun main) {
    SamplingLayout.write(out, main.warmUp().sampling());
    SumsLayout.writeSummaries(out, main.warmUp().iterations());
    SumsLayout.writeSummaries(out, main.sampled().convergence());
    out.writeFlag(main.done());
    SumsLayout.write(out, main.sampled());
    main.kept().ifPresent(kept -> writeKept(out, kept));
  }

  private static Checkpoint readMainRun(Decoder in, StageTimes times, int channels) {
    var warmUp = new WarmedUp(SamplingLayout.readAdaptedSampling(in), SumsLayout.readSummaries(in));
    List<TrialSummary> convergence = SumsLayout.readSummaries(in);
    boolean done = in.readFlag();
    Sampled sampled = SumsLayout.readSampled(in, channels, convergence);
    return new Checkpoint.InMainRun(
        times, warmUp, sampled, done, in.hasMore() ? Optional.of(readKept(in)) : Optional.empty());
  }

  private static void writeKept(Encoder out, Checkpoint.Kept kept) {
    SamplingLayout.write(out, kept.weights().weights());
    SamplingLayout.write(out, kept.weights().keys());
    out.writeLong(kept.file().length());
    out.writeInt(kept.file().checksum());
    kept.weighted()
        .ifPresent(
            weighted -> {
              out.writeDouble(weighted.largestWeight());
              out.writeNumbered(weighted.binSums(), sums -> SamplingLayout.write(out, sums));
            });
  }

  private static Checkpoint.Kept readKept(Decoder in) {
    return new Checkpoint.Kept(
        new MaxWeightFinder.State(
            SamplingLayout.readHistogram(in), SamplingLayout.readHistogram(in)),
        new Spool.Mark(in.readLong(), in.readInt()),
        in.hasMore()
            ? Optional.of(
                new Checkpoint.Weighted(
                    in.readDouble(), in.readNumbered(() -> SamplingLayout.readBinSums(in))))
            : Optional.empty());
  }

  private static void writeWarmUp(Encoder out, WarmUp.State state) {
    WarmUpSchedule.State schedule = state.schedule();
    ChannelStatistics.State statistics = state.statistics();
    SamplingLayout.write(out, state.latest());
    SumsLayout.writeSummaries(out, schedule.iterations());
    writeGroups(out, state.grids(), grid -> SamplingLayout.write(out, grid));
    out.writeFlag(state.networks().isPresent());
    state
        .networks()
        .ifPresent(groups -> writeGroups(out, groups, each -> writeTrainer(out, each.state())));
    Stream.of(
            statistics.candidates(),
            statistics.correctionSums(),
            statistics.meanCorrections(),
            statistics.spreads(),
            statistics.efficiencies())
        .forEach(out::writeDoubles);
    out.writeFlag(state.hasSurvivor());
    out.writeFlag(schedule.trainsNetworks());
    out.writeDouble(schedule.size());
    out.writeDouble(schedule.budget());
    out.writeInt(schedule.usefulIterations());
  }

  private static WarmUp.State readWarmUp(Decoder in) {
    AdaptedSampling latest = SamplingLayout.readAdaptedSampling(in);
    List<TrialSummary> iterations = SumsLayout.readSummaries(in);
    var grids = readGroups(in, () -> SamplingLayout.readGrid(in));
    Optional<SharingGroups.State<NetworkTrainer>> networks =
        in.readFlag() ? Optional.of(readGroups(in, () -> readTrainer(in))) : Optional.empty();
    // Version 1 lacks the cut efficiencies, which its sampler does not use.
    var statistics =
        new ChannelStatistics.State(
            in.readDoubles(),
            in.readDoubles(),
            in.readDoubles(),
            in.readDoubles(),
            in.since(2) ? in.readDoubles() : new double[latest.channels().size()]);
    boolean hasSurvivor = in.readFlag();
    var schedule =
        new WarmUpSchedule.State(
            iterations, in.readFlag(), in.readDouble(), in.readDouble(), in.readInt());
    return new WarmUp.State(latest, schedule, grids, networks, statistics, hasSurvivor);
  }

  private static <T> void writeGroups(
      Encoder out, SharingGroups.State<T> groups, Consumer<T> each) {
    out.writeList(groups.shared(), each);
    out.writeList(groups.groupOf(), out::writeInt);
  }

  private static <T> SharingGroups.State<T> readGroups(Decoder in, Supplier<T> each) {
    return new SharingGroups.State<>(in.readList(each), in.readList(in::readInt));
  }

  private static void writeTrainer(Encoder out, NetworkTrainer.State trainer) {
    SamplingLayout.write(out, trainer.latest());
    Stream.of(trainer.mean(), trainer.velocity(), trainer.variance()).forEach(out::writeDoubles);
    out.writeDouble(trainer.filled());
    out.writeInt(trainer.steps());
  }

  private static NetworkTrainer readTrainer(Decoder in) {
    return NetworkTrainer.of(
        new NetworkTrainer.State(
            SamplingLayout.readNetwork(in),
            in.readDoubles(),
            in.readDoubles(),
            in.readDoubles(),
            in.readDouble(),
            in.readInt()));
  }
}
