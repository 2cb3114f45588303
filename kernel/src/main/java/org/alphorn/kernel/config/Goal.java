package org.alphorn.kernel.config;

import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.longInteger;
import static org.alphorn.api.card.ValueType.number;

import java.util.List;
import java.util.Optional;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.kernel.phasespace.SamplerVersion;

/**
 * What the card asks of a run, apart from its physics.
 *
 * @param overweightCheck the fresh trials to measure the overweights with, as a multiple of the
 *     run's trials
 * @param warmUpIterations empty if the warm-up finds its own length
 * @param warmUpPoints empty if the iterations grow
 * @param samplerVersion the version of the rules that allocate the trials and end a run
 */
public record Goal(
    long events,
    double precision,
    double overweightLimit,
    double overweightCheck,
    long seed,
    Optional<Integer> warmUpIterations,
    Optional<Long> warmUpPoints,
    int samplerVersion,
    boolean keepOverweights,
    boolean allowEmpty) {

  private static final Setting<Long> EVENTS =
      Setting.of(
              "events",
              "Unweighted events to write; 0 integrates only",
              longInteger(0, 1_000_000_000_000L))
          .byDefault(10_000L);
  private static final Setting<Double> PRECISION =
      Setting.of(
              "precision",
              "Relative error wanted on the cross section",
              number().where("a number above 0, up to 1", value -> value > 0 && value <= 1))
          .byDefault(0.01);
  private static final Setting<Double> OVERWEIGHT =
      Setting.of(
              "maxOverweightShare",
              "Largest part of the cross section that may lie above the maximum weight",
              number().where("a number from 0 to 0.1", value -> value >= 0 && value <= 0.1))
          .byDefault(0.001);
  private static final Setting<Boolean> KEEP_OVERWEIGHTS =
      Setting.of(
              "keepOverweights",
              "Whether events above the maximum weight carry their weight, which makes the sample exact",
              ValueType.flag())
          .byDefault(false);
  public static final Setting<Boolean> ALLOW_EMPTY =
      Setting.of(
              "allowEmpty",
              "Whether cuts that no point passes give 0 pb and not a refusal; true for a range of jets",
              ValueType.flag())
          .byDefault(false);
  private static final Setting<Double> CHECK =
      Setting.of(
              "overweightCheck",
              "Measure the overweight share again, on fresh trials: so many times those of the run",
              number().where("a number from 0 to 100", value -> value >= 0 && value <= 100))
          .byDefault(0.0);
  public static final Setting<Long> SEED =
      Setting.of("seed", "Start of the random numbers", longInteger(0, Long.MAX_VALUE))
          .byDefault(1L);
  private static final Setting<Integer> ITERATIONS =
      Setting.of("warmUp.iterations", "A fixed number of warm-up iterations", integer(1, 1000));
  private static final Setting<Long> POINTS =
      Setting.of(
          "warmUp.points",
          "A fixed number of trials in each warm-up iteration",
          longInteger(1000, 10_000_000_000L));

  public static List<Setting<?>> settings() {
    return List.of(
        EVENTS,
        PRECISION,
        OVERWEIGHT,
        KEEP_OVERWEIGHTS,
        CHECK,
        ALLOW_EMPTY,
        SEED,
        ITERATIONS,
        POINTS,
        SamplerVersion.SETTING);
  }

  /** Whether the warm-up, the stopping rule and the maximum weight heed the tail of the weights. */
  public boolean checksTails() {
    return samplerVersion > 1;
  }

  /** Returns the goal of one job, such that all jobs together reach this goal. */
  public Goal forJob(FarmJob job) {
    return new Goal(
        job.eventsOf(events),
        precision * Math.sqrt(job.count()),
        overweightLimit,
        overweightCheck,
        seed,
        warmUpIterations,
        warmUpPoints,
        samplerVersion,
        keepOverweights,
        allowEmpty);
  }

  public static Goal read(RunCard card) {
    return new Goal(
        card.get(EVENTS),
        card.get(PRECISION),
        card.get(OVERWEIGHT),
        card.get(CHECK),
        card.get(SEED),
        card.given(ITERATIONS),
        card.given(POINTS),
        card.get(SamplerVersion.SETTING),
        card.get(KEEP_OVERWEIGHTS),
        card.get(ALLOW_EMPTY));
  }
}
