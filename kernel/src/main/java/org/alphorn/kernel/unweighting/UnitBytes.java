package org.alphorn.kernel.unweighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.grid.BinSums;
import org.alphorn.kernel.network.Lessons;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Sampling;
import org.alphorn.kernel.trial.Stopwatch;

/**
 * Work units and their results on their way between machines of one version. Nothing stores these.
 */
public final class UnitBytes {
  private enum Ending {
    DONE,
    REFUSED,
    FAILED
  }

  private UnitBytes() {}

  public static byte[] of(List<WorkUnit> units) {
    List<List<WorkUnit.Share>> plans = new ArrayList<>(List.of(List.of()));
    return Encoder.bytesOf(
        out ->
            out.list(
                units,
                unit -> {
                  // The units of a main run all have the same shares.
                  boolean fresh = !unit.shares().equals(plans.set(0, unit.shares()));
                  out.list(fresh ? unit.shares() : List.of(), share -> write(share, out));
                  out.count(unit.seed());
                  out.integer(unit.round());
                  out.count(unit.number());
                  out.number(unit.leastKey());
                }));
  }

  public static List<WorkUnit> units(byte[] batch) {
    var in = new Decoder(batch);
    List<WorkUnit> units = new ArrayList<>();
    List<WorkUnit.Share> shares = List.of();
    for (int left = in.integer(); left > 0; left--) {
      List<WorkUnit.Share> fresh =
          in.list(
              () ->
                  new WorkUnit.Share(
                      in.integer(),
                      Sampling.read(in),
                      in.integer(),
                      in.number(),
                      in.number(),
                      in.number(),
                      in.flag()));
      shares = fresh.isEmpty() ? shares : fresh;
      units.add(new WorkUnit(in.count(), in.integer(), in.count(), shares, in.number()));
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

  /** The result of a unit, or else its failure thrown here. */
  public static UnitResult result(WorkUnit unit, byte[] bytes) {
    var in = new Decoder(bytes);
    Ending ending = Ending.valueOf(in.text());
    if (ending != Ending.DONE) {
      String key = in.text();
      throw ending == Ending.REFUSED
          ? new BadInputException(key, in.text())
          : new IllegalStateException("On the cluster: " + in.text());
    }
    List<Tally> tallies = in.list(() -> Tally.read(in));
    Map<Integer, Observations> observations = new HashMap<>();
    for (int channel : in.integers()) {
      observations.put(
          channel, new Observations(Survey.read(in), BinSums.read(in), Lessons.read(in)));
    }
    var weights = Census.emptyWeights();
    weights.read(in);
    return new UnitResult(
        unit,
        tallies,
        observations,
        ExactFactors.read(in),
        weights,
        Candidates.read(in),
        Stopwatch.read(in));
  }

  private static byte[] ending(Ending ending, String key, String message) {
    return Encoder.bytesOf(out -> Stream.of(ending.name(), key, message).forEach(out::text));
  }

  private static void write(WorkUnit.Share share, Encoder out) {
    out.integer(share.channel());
    share.sampling().write(out);
    out.integer(share.trials());
    out.number(share.typicalFactor());
    out.number(share.threshold());
    out.number(share.lessonThreshold());
    out.flag(share.observed());
  }

  private static void write(UnitResult result, Encoder out) {
    out.text(Ending.DONE.name());
    out.list(result.tallies(), tally -> tally.write(out));
    out.list(result.observations().keySet(), out::integer);
    for (Observations seen : result.observations().values()) {
      seen.survey().write(out);
      seen.binSums().write(out);
      seen.lessons().write(out);
    }
    result.exactWeights().write(out);
    result.exactFactors().write(out);
    result.kept().write(out);
    result.stopwatch().write(out);
  }
}
