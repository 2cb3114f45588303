package org.alphorn.kernel.physics;

import java.util.List;
import java.util.Map;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.kernel.candidate.FullColourReweighter;
import org.alphorn.kernel.config.RunConfig;
import org.alphorn.kernel.event.Ancestries;
import org.alphorn.kernel.event.EventBuilder;
import org.alphorn.kernel.event.PostDecayWeight;
import org.alphorn.kernel.histogram.EventSums;
import org.alphorn.kernel.integration.Worker;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.kernel.trial.IntegrationChannel;

/**
 * The physics of a run, built from its card: the integration channels, and what all threads share
 * to weight trials and to make events of them. It never changes.
 *
 * @param orderingSet the colour orderings of all subprocesses, with their amplitudes
 * @param channels one for each map of each ordering
 */
public record Physics(
    RunConfig config,
    OrderingSet orderingSet,
    List<IntegrationChannel> channels,
    FullColourReweighter fullColour,
    EventBuilder eventBuilder,
    Lanes lanes) {
  private static final int PROTON = 2212;

  /** Returns a new map for each channel. Maps keep scratch space, so each thread needs its own. */
  public List<PhaseSpaceMap> newMaps() {
    return channels.stream()
        .filter(channel -> channel.map() == 0)
        .flatMap(channel -> config.mapper().maps(channel.topology(), config.card()).stream())
        .toList();
  }

  /** Returns a new weight for cuts after decays, thresholds and matching, for one thread. */
  public PostDecayWeight newPostDecayWeight() {
    return new PostDecayWeight(
        config.trialPhysics(),
        config.matching(),
        eventBuilder,
        config.leptonThreshold(),
        lanes.math());
  }

  /** Returns a new worker, for one thread. */
  public Worker newWorker() {
    return new Worker(
        config.trialPhysics(), channels, newMaps(), fullColour, newPostDecayWeight(), lanes);
  }

  /** Returns empty histograms and sums of variations. */
  public EventSums newEventSums() {
    return new EventSums(config.observables(), config.variations());
  }

  /** Returns the subprocess class of each channel. */
  public List<String> classes() {
    return channels.stream().map(IntegrationChannel::subprocessClass).toList();
  }

  /** Returns how many four-vectors a candidate's row needs room for. */
  public int vectors() {
    return IntegrationChannel.maxVectors(channels);
  }

  /**
   * Returns what outputs are told of the run, given the card's values and the plugins' versions as
   * the launcher spells them.
   */
  public RunSetup describe(Map<String, String> card, Map<String, String> versions) {
    Beams beams = config.trialPhysics().beams();
    PartonDensities densities = config.trialPhysics().densities();
    return new RunSetup(
        config.plugin().name(),
        new RunSetup.Beam(PROTON, beams.firstEnergy()),
        new RunSetup.Beam(beams.antiproton() ? -PROTON : PROTON, beams.secondEnergy()),
        densities.name(),
        densities.lhapdfId(),
        config.model(),
        config.matching().map(Mlm::forShower),
        config.variations().groups(),
        config.trialPhysics().bias().isPresent() || config.goal().keepOverweights(),
        card,
        versions,
        Ancestries.of(channels));
  }
}
