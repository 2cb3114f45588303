package org.alphorn.kernel.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.candidate.Candidates;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.TrainingData;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.integration.WeightMoments;
import org.alphorn.kernel.integration.WorkUnit;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.math.WeightHistogram;
import org.alphorn.kernel.network.TrainingSet;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * The bytes in which work units and their results travel between machines that run the same
 * version. They are never stored.
 */
public final class UnitBytes {
  private enum Ending {
    DONE,
    REFUSED,
    FAILED
  }

  private UnitBytes() {}

  public static byte[] of(List<WorkUnit> units) {
    List<List<WorkUnit.ChannelQuota>> previousQuotas = new ArrayList<>(List.of(List.of()));
    return Encoder.bytesOf(
        out ->
            out.writeList(
                units,
                unit -> {
                  // The units of a main run all have the same quotas.
                  boolean fresh = !unit.quotas().equals(previousQuotas.set(0, unit.quotas()));
                  out.writeList(fresh ? unit.quotas() : List.of(), quota -> write(quota, out));
                  out.writeLong(unit.seed());
                  out.writeInt(unit.round());
                  out.writeLong(unit.number());
                  out.writeDouble(unit.minKey());
                }));
  }

  public static List<WorkUnit> units(byte[] batch) {
    var in = new Decoder(batch);
    List<WorkUnit> units = new ArrayList<>();
    List<WorkUnit.ChannelQuota> quotas = List.of();
    for (int left = in.readInt(); left > 0; left--) {
      List<WorkUnit.ChannelQuota> fresh =
          in.readList(
              () ->
                  new WorkUnit.ChannelQuota(
                      in.readInt(),
                      SamplingLayout.readSampling(in),
                      in.readInt(),
                      in.readDouble(),
                      in.readDouble(),
                      in.readDouble(),
                      in.readFlag()));
      quotas = fresh.isEmpty() ? quotas : fresh;
      units.add(new WorkUnit(in.readLong(), in.readInt(), in.readLong(), quotas, in.readDouble()));
    }
    return units;
  }

  /** Does a unit. A failure is part of its result, since doing it again would not help. */
  public static byte[] perform(Worker worker, WorkUnit unit) {
    try {
      UnitResult result = worker.run(unit);
      return Encoder.bytesOf(out -> write(result, out));
    } catch (BadInputException refused) {
      return ending(
          Ending.REFUSED, refused.problems().get(0).key(), String.valueOf(refused.getMessage()));
    } catch (RuntimeException failure) {
      return ending(Ending.FAILED, "", failure.toString());
    }
  }

  /** Reads the result of a unit, or else throws its failure here. */
  public static UnitResult result(WorkUnit unit, byte[] bytes) {
    var in = new Decoder(bytes);
    Ending ending = Ending.valueOf(in.readText());
    if (ending != Ending.DONE) {
      String key = in.readText();
      throw ending == Ending.REFUSED
          ? new BadInputException(key, in.readText())
          : new IllegalStateException("On the cluster: " + in.readText());
    }
    List<CrossSectionEstimator> estimators = in.readList(() -> SumsLayout.readEstimator(in));
    Map<Integer, TrainingData> trainingData = in.readNumbered(() -> readTrainingData(in));
    var weights = WeightHistogram.fine();
    weights.restore(SamplingLayout.readHistogram(in));
    return new UnitResult(
        unit,
        estimators,
        trainingData,
        SamplingLayout.readCorrections(in),
        weights,
        readCandidates(in),
        Stopwatch.of(in.readList(in::readLong)));
  }

  private static byte[] ending(Ending ending, String key, String message) {
    return Encoder.bytesOf(out -> Stream.of(ending.name(), key, message).forEach(out::writeText));
  }

  private static void write(WorkUnit.ChannelQuota quota, Encoder out) {
    out.writeInt(quota.channel());
    SamplingLayout.write(out, quota.sampling());
    out.writeInt(quota.trials());
    out.writeDouble(quota.meanCorrection());
    out.writeDouble(quota.threshold());
    out.writeDouble(quota.trainingThreshold());
    out.writeFlag(quota.collectsTrainingData());
  }

  private static void write(UnitResult result, Encoder out) {
    out.writeText(Ending.DONE.name());
    out.writeList(result.estimators(), estimator -> SumsLayout.write(out, estimator));
    out.writeNumbered(result.trainingData(), data -> write(data, out));
    SamplingLayout.write(out, result.weights().state());
    SamplingLayout.write(out, result.corrections());
    write(result.kept(), out);
    out.writeList(result.stopwatch().nanoseconds(), out::writeLong);
  }

  private static void write(TrainingData data, Encoder out) {
    SamplingLayout.write(out, data.moments());
    SamplingLayout.write(out, data.binSums());
    float[] values = data.trainingSet().values();
    out.writeInt(values.length);
    for (float value : values) {
      out.writeInt(Float.floatToRawIntBits(value));
    }
  }

  private static void write(Candidates candidates, Encoder out) {
    out.writeInt(candidates.vectors());
    out.writeInt(candidates.size());
    for (int row = 0; row < candidates.size(); row++) {
      for (int place = 0; place < candidates.width(); place++) {
        out.writeDouble(candidates.value(row, place));
      }
    }
  }

  private static TrainingData readTrainingData(Decoder in) {
    WeightMoments moments = SamplingLayout.readMoments(in);
    BinSums binSums = SamplingLayout.readBinSums(in);
    float[] values = new float[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.intBitsToFloat(in.readInt());
    }
    return new TrainingData(moments, binSums, TrainingSet.of(values));
  }

  private static Candidates readCandidates(Decoder in) {
    var candidates = new Candidates(in.readInt(), 0);
    for (int left = in.readInt(); left > 0; left--) {
      int row = candidates.add();
      for (int place = 0; place < candidates.width(); place++) {
        candidates.setValue(row, place, in.readDouble());
      }
    }
    return candidates;
  }
}
