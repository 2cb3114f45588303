package org.alphorn.kernel.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.trial.TrialPhysics;
import org.alphorn.kernel.variation.Variations;

/**
 * What a card asks for, read and checked. Nothing here has been derived from a diagram yet.
 *
 * @param card the card itself, for the plugins that read their own keys
 * @param model with the masses that the process needs, such as a massive charm quark
 * @param finalStates those of the process, with their decay tables
 * @param user the cuts, scale and bias that the card adds to the process
 * @param trialPhysics the beams, cuts, scales, densities and coupling that every trial is weighted
 *     with
 * @param observables the histograms that the card and its analyses book
 * @param derivedSettings the values in force for keys whose default depends on other keys
 * @param warnings those that reading the card has raised
 */
public record RunConfig(
    RunCard card,
    Goal goal,
    StandardModel model,
    HardProcess plugin,
    ProcessDefinition process,
    List<FinalState> finalStates,
    SubprocessSettings subprocesses,
    UserOptions user,
    TrialPhysics trialPhysics,
    PdfSet.Location pdf,
    Optional<Mlm> matching,
    Variations variations,
    List<Observable> observables,
    PhaseSpaceMapper mapper,
    Map<String, String> derivedSettings,
    List<String> warnings) {

  public boolean spinCorrelations() {
    return card.get(KernelSettings.SPIN_CORRELATIONS);
  }

  public boolean leptonThreshold() {
    return card.get(ModelSettings.LEPTON_THRESHOLD);
  }

  /** Returns whether a channel can also stand for its image with the beams exchanged. */
  public boolean isMirrored() {
    return trialPhysics.beams().areAlike() && user.isBeamSymmetric();
  }

  /**
   * Returns whether the user's cuts, scale or bias may tell the flavours of decay products apart.
   */
  public boolean seesFlavours() {
    return user.seesFlavours(process);
  }

  /** Returns whether the process takes one of its decay modes from a decayer. */
  public boolean uses(Decayer decayer) {
    return process.finalStates().stream()
        .flatMap(List::stream)
        .anyMatch(each -> offersModeOf(decayer, each));
  }

  private boolean offersModeOf(Decayer decayer, Outgoing outgoing) {
    Outgoing.Mode mode =
        outgoing instanceof Outgoing.Decaying onShell
            ? onShell.mode()
            : outgoing instanceof Outgoing.OffShell offShell ? offShell.mode() : null;
    return mode != null
        && decayer.modes(outgoing.particle(), model).keySet().stream()
            .anyMatch(mode.name()::equalsIgnoreCase);
  }
}
