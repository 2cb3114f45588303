package org.alphorn.kernel.histogram;

import java.util.List;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.variation.Uncertainty;
import org.alphorn.kernel.variation.VariationSums;
import org.alphorn.kernel.variation.Variations;

/** What a run measures on its events: the histograms, and the cross section of each variation. */
public final class EventSums {
  /** What is stored. */
  public record State(VariationSums.State variations, Histograms.State histograms) {}

  private final VariationSums variations;
  private final Histograms histograms;

  public EventSums(List<Observable> observables, Variations variations) {
    this.variations = new VariationSums(variations);
    histograms = new Histograms(observables, variations);
  }

  public State state() {
    return new State(variations.state(), histograms.state());
  }

  public void add(State other) {
    variations.add(other.variations());
    histograms.add(other.histograms());
  }

  public void add(Event event) {
    variations.add(event);
    histograms.add(event);
  }

  public List<Uncertainty> uncertainties(double crossSectionPb, double errorPb) {
    return variations.uncertainties(crossSectionPb, errorPb);
  }

  /**
   * Returns the histograms, normalised to a cross section.
   *
   * @param unweightedEvents how many events the sums hold, or 0 if they hold weighted events. The
   *     mean weight of unweighted events is 1 by construction, which is more precise than their own
   *     mean.
   */
  public List<Histogram> histograms(double crossSectionPb, long unweightedEvents) {
    double weights = unweightedEvents > 0 ? (double) unweightedEvents : histograms.weights();
    return histograms.scaled(weights > 0 ? crossSectionPb / weights : 0);
  }
}
