package org.alphorn.kernel.store;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alphorn.kernel.execution.Clocks;
import org.alphorn.kernel.execution.StageTimes;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.histogram.Histograms;
import org.alphorn.kernel.identity.Probes;
import org.alphorn.kernel.identity.RunIdentity;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.result.Sampled;
import org.alphorn.kernel.result.TrialSums;
import org.alphorn.kernel.result.WeightSpectrum;
import org.alphorn.kernel.variation.VariationSums;

/** The bytes of what a run has summed up, and of its identity and its times. */
final class SumsLayout {
  private SumsLayout() {}

  static void write(Encoder out, RunIdentity identity) {
    out.writeMap(identity.values(), out::writeText);
    out.writeMap(identity.versions(), out::writeText);
    out.writeMap(identity.probes().sums(), out::writeDouble);
    out.writeMap(identity.inherited(), out::writeText);
  }

  /** Version 1 of the files has the values alone. */
  static RunIdentity readIdentity(Decoder in) {
    Map<String, String> values = in.readMap(in::readText);
    return in.since(2)
        ? new RunIdentity(
            values,
            in.readMap(in::readText),
            new Probes(in.readMap(in::readDouble)),
            in.readMap(in::readText),
            RunIdentity.Assumed.NOTHING)
        : RunIdentity.of(values);
  }

  static void write(Encoder out, StageTimes times) {
    for (Clocks stage : List.of(times.warmUp(), times.generation())) {
      out.writeDouble(stage.cpu());
      out.writeDouble(stage.wall());
    }
  }

  static StageTimes readTimes(Decoder in) {
    return new StageTimes(
        new Clocks(in.readDouble(), in.readDouble()), new Clocks(in.readDouble(), in.readDouble()));
  }

  static void writeSummaries(Encoder out, List<TrialSummary> summaries) {
    out.writeList(
        summaries,
        each -> {
          out.writeLong(each.trials());
          out.writeLong(each.passed());
          out.writeDouble(each.crossSectionPb());
          out.writeDouble(each.errorPb());
          out.writeDouble(each.effectiveTrials());
        });
  }

  /** Version 1 lacks the effective trials. */
  static List<TrialSummary> readSummaries(Decoder in) {
    return in.readList(
        () ->
            new TrialSummary(
                in.readLong(),
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.since(2) ? in.readDouble() : Double.POSITIVE_INFINITY));
  }

  static void write(Encoder out, CrossSectionEstimator estimator) {
    CrossSectionEstimator.State state = estimator.state();
    LongStream.of(state.trials(), state.passed(), state.candidates(), state.outsidePdf())
        .forEach(out::writeLong);
    DoubleStream.of(
            state.sum(),
            state.squares(),
            state.candidateWeight(),
            state.correctedWeight(),
            state.fourthPowers())
        .forEach(out::writeDouble);
  }

  /** Version 1 lacks Σ w⁴. */
  static CrossSectionEstimator readEstimator(Decoder in) {
    return CrossSectionEstimator.of(
        new CrossSectionEstimator.State(
            in.readLong(),
            in.readLong(),
            in.readLong(),
            in.readLong(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.since(2) ? in.readDouble() : 0));
  }

  /** Writes all but the convergence, which only a checkpoint keeps. */
  static void write(Encoder out, Sampled sampled) {
    LongStream.of(sampled.trials().units(), sampled.weightedEvents(), sampled.eventsInHand())
        .forEach(out::writeLong);
    sampled.trials().channels().forEach(channel -> write(out, channel));
    write(out, sampled.eventSums());
    out.writeList(
        sampled.trials().spectrum().sums().entrySet(),
        bin -> {
          out.writeInt(bin.getKey());
          out.writeDouble(bin.getValue());
        });
  }

  /**
   * The number of channels is not stored, so the caller must have checked that they are the same.
   */
  static Sampled readSampled(Decoder in, int channels, List<TrialSummary> convergence) {
    long units = in.readLong();
    long weightedEvents = in.readLong();
    long eventsInHand = in.readLong();
    List<CrossSectionEstimator> estimators =
        Stream.generate(() -> readEstimator(in)).limit(channels).toList();
    EventSums.State events = readEventSums(in);
    var spectrum = new WeightSpectrum();
    spectrum.add(readEntries(in, in::readDouble));
    return new Sampled(
        new TrialSums(units, estimators, spectrum),
        convergence,
        events,
        eventsInHand,
        weightedEvents);
  }

  private static void write(Encoder out, EventSums.State sums) {
    out.writeDouble(sums.variations().weights());
    out.writeDouble(sums.variations().squares());
    out.writeTable(sums.variations().sums());
    out.writeDouble(sums.histograms().weights());
    out.writeList(
        sums.histograms().bins().entrySet(),
        histogram -> {
          out.writeInt(histogram.getKey());
          out.writeTable(histogram.getValue());
        });
  }

  private static EventSums.State readEventSums(Decoder in) {
    return new EventSums.State(
        new VariationSums.State(in.readDouble(), in.readDouble(), in.readTable()),
        new Histograms.State(in.readDouble(), readEntries(in, in::readTable)));
  }

  /** Reads a list of numbers, each followed by its value. */
  private static <T> SortedMap<Integer, T> readEntries(Decoder in, Supplier<T> value) {
    SortedMap<Integer, T> entries = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      entries.put(in.readInt(), value.get());
    }
    return entries;
  }
}
