package org.alphorn.kernel.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.decay.DecayModes;
import org.alphorn.kernel.histogram.HistogramSettings;
import org.alphorn.kernel.matching.MatchingSettings;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.subprocess.FinalState;
import org.alphorn.kernel.trial.TrialPhysics;
import org.alphorn.kernel.variation.Variations;

/**
 * Reads a card into a {@link RunConfig}. It goes on after a fault where it can, so that the user
 * sees all faults at once.
 */
public final class ConfigReader {
  private final HardProcess plugin;
  private final RunCard card;
  private final Installation installation;
  private final Map<String, String> derived = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private ConfigReader(HardProcess plugin, RunCard card, Installation installation) {
    this.plugin = plugin;
    this.card = card;
    this.installation = installation;
  }

  /**
   * Reads the card of a process.
   *
   * @throws BadInputException with all that is wrong
   */
  public static RunConfig read(HardProcess plugin, RunCard card, Installation installation) {
    return new ConfigReader(plugin, card, installation).read();
  }

  private RunConfig read() {
    var problems = new Problems();
    var pdf = problems.attempt(() -> ColliderSettings.densities(card, installation.pdfs()));
    var densities = problems.then(pdf, PdfLibrary.Found::read);
    // A faulty PDF need not hide the other faults.
    StrongCoupling coupling =
        problems
            .then(densities, each -> ColliderSettings.coupling(card, each))
            .orElse(new StrongCoupling.Fixed(1));
    var beams = problems.attempt(() -> ColliderSettings.beams(card, derived));
    var mapper = problems.attempt(this::mapper);
    var model = problems.attempt(() -> ModelSettings.read(card));
    var process = problems.then(model, this::define);
    var user =
        problems.then(
            process,
            each -> UserOptions.read(card, each, installation.cuts(), model.orElseThrow()));
    var observables =
        problems.then(model, each -> HistogramSettings.read(card, installation.analyses(), each));
    var scales =
        problems.then(
            user,
            each ->
                ScaleSettings.read(
                    card,
                    ScaleSettings.offered(card, process.orElseThrow(), each.scale()),
                    coupling.minScale(),
                    derived));
    var matching =
        problems.then(
            user,
            each ->
                MatchingSettings.read(
                    card, process.orElseThrow(), each.cuts(), coupling, derived, warnings::add));
    var finalStates =
        problems.then(
            user,
            each ->
                FinalState.of(
                    process.orElseThrow(),
                    each.cuts(),
                    new DecayModes(installation.decayers(), model.orElseThrow())));
    problems.raise();

    ProcessDefinition definition = process.orElseThrow();
    UserOptions options = user.orElseThrow();
    options.requireParticles(finalStates.orElseThrow(), definition.jets());
    StandardModel inForce =
        definition.hasMassiveCharm()
            ? ModelSettings.withMassiveCharm(model.orElseThrow(), card)
            : model.orElseThrow();
    var trials =
        new TrialPhysics(
            beams.orElseThrow(),
            options.cuts(),
            scales.orElseThrow(),
            options.bias().map(bias -> bias::positiveOf),
            densities.orElseThrow(),
            coupling);
    noteValuesInForce(inForce, definition, trials);
    warnings.addAll(definition.warnings());
    return new RunConfig(
        card,
        Goal.read(card),
        inForce,
        plugin,
        definition,
        finalStates.orElseThrow(),
        new SubprocessSettings(card),
        options,
        trials,
        pdf.orElseThrow().location(),
        matching.orElseThrow(),
        variations(trials, pdf.orElseThrow().set()),
        observables.orElseThrow(),
        mapper.orElseThrow(),
        Map.copyOf(derived),
        List.copyOf(warnings));
  }

  private void noteValuesInForce(
      StandardModel model, ProcessDefinition process, TrialPhysics trials) {
    derived.putAll(ModelSettings.inForce(model));
    process.valuesInForce().forEach((key, value) -> derived.put(key, spell(value, trials.beams())));
    derived.putAll(ColliderSettings.inForce(trials.coupling()));
  }

  private Variations variations(TrialPhysics trials, PdfSet own) {
    return new Variations(
        card, trials, own, installation.pdfs(), each -> ColliderSettings.coupling(card, each));
  }

  /** Spells a value as a card would. An infinite energy becomes √s, which has the same effect. */
  private static String spell(Object value, Beams beams) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number == Double.POSITIVE_INFINITY ? beams.sqrtS() : number)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value instanceof Enum<?> choice ? ValueType.nameOf(choice) : value.toString();
  }

  /**
   * Has the plugin define its process. Only the definition tells whether charm is massive; if so,
   * the process is defined again with that mass.
   */
  private ProcessDefinition define(StandardModel masslessCharm) {
    ProcessDefinition first = plugin.define(card, masslessCharm);
    return first.hasMassiveCharm()
        ? plugin.define(card, ModelSettings.withMassiveCharm(masslessCharm, card))
        : first;
  }

  private PhaseSpaceMapper mapper() {
    List<PhaseSpaceMapper> mappers = installation.mappers();
    String name = card.get(KernelSettings.MAPPER);
    List<String> installed = mappers.stream().map(PhaseSpaceMapper::name).toList();
    return mappers.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    KernelSettings.MAPPER.key(),
                    "mapper is \"%s\", but must be one of those installed: %s."
                        .formatted(name, String.join(", ", installed))));
  }
}
