package org.alphorn.kernel.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.kernel.integration.CrossSectionEstimator;
import org.alphorn.kernel.integration.TrialSummary;
import org.alphorn.kernel.integration.UnitResult;
import org.alphorn.kernel.trial.Stopwatch;

/** The sums over the trials of some work units of a main run, which give the cross section. */
public final class TrialSums {
  private final List<CrossSectionEstimator> channels;
  private final WeightSpectrum spectrum;
  private final Stopwatch stopwatch = new Stopwatch();
  private long units;

  /** Starts from sums that exist, with an estimator for each channel. */
  public TrialSums(long units, List<CrossSectionEstimator> channels, WeightSpectrum spectrum) {
    this.units = units;
    this.channels = channels;
    this.spectrum = spectrum;
  }

  public static TrialSums empty(int channels) {
    return new TrialSums(
        0,
        Stream.generate(CrossSectionEstimator::new).limit(channels).toList(),
        new WeightSpectrum());
  }

  public void add(UnitResult unit) {
    units++;
    addToChannels(unit.estimators());
    spectrum.add(unit.weights(), unit.unit().trials());
    stopwatch.add(unit.stopwatch());
  }

  public void add(TrialSums other) {
    units += other.units;
    addToChannels(other.channels);
    spectrum.add(other.spectrum.sums());
  }

  public long units() {
    return units;
  }

  public List<CrossSectionEstimator> channels() {
    return channels;
  }

  public WeightSpectrum spectrum() {
    return spectrum;
  }

  public TrialSummary summary() {
    return TrialSummary.of(channels);
  }

  /**
   * Returns the bias, averaged over the cross section.
   *
   * @param weightUnit turns the candidates' weights into pb
   */
  public double meanBias(double weightUnit) {
    TrialSummary all = summary();
    return weightUnit * spectrum.sum() / (double) all.trials() / all.crossSectionPb();
  }

  /** Returns the threads' time on these units, by stage. Stored sums have none. */
  Map<String, Double> stageSeconds() {
    return stopwatch.seconds();
  }

  private void addToChannels(List<CrossSectionEstimator> more) {
    for (int channel = 0; channel < channels.size(); channel++) {
      channels.get(channel).add(more.get(channel));
    }
  }
}
