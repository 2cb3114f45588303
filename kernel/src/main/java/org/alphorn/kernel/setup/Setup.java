package org.alphorn.kernel.setup;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Topologies;
import org.alphorn.kernel.decay.DecayModes;
import org.alphorn.kernel.histogram.Booking;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.matching.Mlm;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.phasespace.ColourOrderedMapper;
import org.alphorn.kernel.process.Beams;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.record.EventRecord;
import org.alphorn.kernel.record.LateFactors;
import org.alphorn.kernel.record.ResonanceLister;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.ResonanceVeto;
import org.alphorn.kernel.unweighting.ExactWeights;
import org.alphorn.kernel.unweighting.Worker;
import org.alphorn.kernel.variation.Reweighting;
import org.alphorn.kernel.variation.Variations;

/** The physics of a run, from its card down to its channels. */
public final class Setup {
  private static final Setting<Boolean> SPIN_CORRELATIONS =
      Setting.of(
              "decays.spinCorrelations",
              "Whether on-shell particles decay with their spins",
              ValueType.flag())
          .byDefault(true);
  private static final Setting<String> MAPPER =
      Setting.of("mapper", "The phase-space mapper", ValueType.text())
          .byDefault(ColourOrderedMapper.NAME);

  public final Map<String, String> derivedSettings = new LinkedHashMap<>();

  /** The defaults and approximations that can move the answer, each with its cure. */
  public final List<String> warnings = new ArrayList<>();

  public final StandardModel model;

  /** That of the matrix elements, which may have a massless b or an unstable top. */
  public final StandardModel partonic;

  public final Amplitudes amplitudes;
  public final Conditions conditions;

  /** One for each map of each colour ordering. Their numbers are those of the channels. */
  public final List<Integrand> integrands;

  /** For each channel, a key that is equal for those whose weights have much the same shape. */
  public final List<Object> kinships = new ArrayList<>();

  public final int subprocesses;
  public final Optional<Mlm> matching;
  public final PdfSet.Source pdfSource;
  public final Variations variations;
  public final EventRecord.Maker events;
  public final Reweighting reweighting;
  public final Lanes lanes;
  public final List<Observable> observables;

  /** Whether the user's cuts, scale or bias may tell decay flavours apart. */
  public final boolean seesFlavours;

  /** The names that {@code scale.choice} can take besides "fixed". */
  public final List<String> scaleChoices;

  private final RunCard card;
  private final LeptonMasses leptonMasses;
  private final PhaseSpaceMapper mapper;
  private final List<Topology> topologies;
  private final ExactWeights exactWeights;

  public static List<Setting<?>> settings() {
    return Setting.all(
        ColliderSettings.all(),
        ScaleSettings.all(),
        ModelSettings.all(),
        Subprocesses.settings(),
        Tailoring.settings(),
        Mlm.settings(),
        Variations.settings(),
        List.of(SPIN_CORRELATIONS, MAPPER));
  }

  public Setup(HardProcess hardProcess, RunCard card, Facilities facilities) {
    this.card = card;
    lanes = facilities.lanes();
    var problems = new Problems();
    var pdf = problems.attempt(() -> ColliderSettings.densities(card, facilities.pdfs()));
    var densities = problems.then(pdf, PdfLibrary.Choice::read);
    // A faulty PDF need not hide the other faults.
    StrongCoupling coupling =
        problems
            .then(densities, each -> ColliderSettings.coupling(card, each))
            .orElse(new StrongCoupling.Fixed(1));
    var beams = problems.attempt(() -> ColliderSettings.beams(card, derivedSettings));
    var chosenMapper = problems.attempt(() -> mapper(facilities.mappers()));
    var parameters = problems.attempt(() -> ModelSettings.read(card));
    var definition = problems.then(parameters, each -> define(hardProcess, each));
    var tailored =
        problems.then(
            definition,
            each -> Tailoring.read(card, each, facilities.cuts(), parameters.orElseThrow()));
    var booked = problems.then(parameters, each -> Booking.read(card, facilities.analyses(), each));
    var scales =
        problems.then(
            tailored,
            each ->
                ScaleSettings.read(
                    card,
                    ScaleSettings.offered(card, definition.orElseThrow(), each.scale()),
                    coupling.leastScale(),
                    derivedSettings));
    var mlm =
        problems.then(
            tailored,
            each ->
                Mlm.read(
                    card,
                    definition.orElseThrow(),
                    each.cuts(),
                    coupling,
                    derivedSettings,
                    warnings::add));
    var finalStates =
        problems.then(
            tailored,
            each ->
                FinalState.of(
                    definition.orElseThrow(),
                    each.cuts(),
                    new DecayModes(facilities.decayers(), parameters.orElseThrow())));
    problems.raise();

    mapper = chosenMapper.orElseThrow();
    matching = mlm.orElseThrow();
    ProcessDefinition process = definition.orElseThrow();
    Tailoring tailoring = tailored.orElseThrow();
    tailoring.requireParticles(finalStates.orElseThrow(), process.jets());
    observables = booked.orElseThrow();
    seesFlavours = tailoring.seesFlavours(process);
    scaleChoices = List.copyOf(process.scales().keySet());
    model =
        process.hasMassiveCharm()
            ? ModelSettings.withMassiveCharm(parameters.orElseThrow(), card)
            : parameters.orElseThrow();
    derivedSettings.putAll(ModelSettings.inForce(model));
    process
        .valuesInForce()
        .forEach((key, value) -> derivedSettings.put(key, spell(value, beams.orElseThrow())));
    warnings.addAll(process.warnings());
    derivedSettings.putAll(ColliderSettings.inForce(coupling));
    conditions =
        new Conditions(
            beams.orElseThrow(),
            tailoring.cuts(),
            scales.orElseThrow(),
            tailoring.bias().map(bias -> bias::positiveOf),
            densities.orElseThrow(),
            coupling);
    variations =
        new Variations(
            card,
            conditions,
            pdf.orElseThrow().set(),
            facilities.pdfs(),
            each -> ColliderSettings.coupling(card, each));

    pdfSource = pdf.orElseThrow().source();

    var chosen = new Subprocesses(card);
    JetGuard.check(process);
    boolean mirrored = conditions.beams().areAlike() && tailoring.isBeamSymmetric();
    Derivation derived = chosen.derive(process, finalStates.orElseThrow(), model, mirrored, lanes);
    partonic = derived.model();
    amplitudes = derived.amplitudes();
    subprocesses = derived.subprocesses();
    topologies =
        derived.channels().stream()
            .map(new Topologies(conditions.beams(), tailoring.cuts(), derived.model())::of)
            .toList();
    chosen.requireEnergy(topologies, conditions.beams());
    integrands = integrands(derived.channels(), process.resonanceVetoWindow());
    exactWeights = new ExactWeights(integrands, amplitudes);
    events =
        new EventRecord.Maker(
            integrands,
            model,
            mirrored,
            card.get(SPIN_CORRELATIONS),
            conditions.scales().factorisation(),
            new ResonanceLister(integrands, amplitudes, partonic, matching.isPresent()));
    reweighting =
        new Reweighting(
            variations,
            conditions,
            matching,
            events,
            exactWeights,
            derived.electroweakOrder(),
            lanes);
    leptonMasses = new LeptonMasses(process, model, card.get(ModelSettings.LEPTON_THRESHOLD));
    warnings.addAll(
        new MissingPartons(card, process, finalStates.orElseThrow(), derived)
            .warnings(conditions.densities().grid()));
    warnings.addAll(new WidthWarnings(card, process, finalStates.orElseThrow(), derived).list());
    warnings.addAll(leptonMasses.warnings(finalStates.orElseThrow()));
    warnOfAbsentParticles(hardProcess, process, finalStates.orElseThrow());
    if (events.resonances().omitsAny()) {
      warnings.add(
          "These matched events do not list the internal resonances that decay to light jets, since the showers would not match those jets. A shower therefore does not keep their masses. Where that matters, name those bosons or tops in the process and decay them.");
    }
  }

  private void warnOfAbsentParticles(
      HardProcess hardProcess, ProcessDefinition process, List<FinalState> states) {
    // One card serves a whole matched set, so its cuts and histograms may name the highest sample's
    // jets.
    int jets = matching.map(mlm -> Math.max(1, mlm.forShower().maxJets())).orElse(process.jets());
    var absent = new AbsentParticles(card, states, jets, model);
    List<Cut> cuts = conditions.cuts();
    warnings.addAll(absent.ofKeys(hardProcess.settings()));
    warnings.addAll(absent.ofCuts(cuts.subList(process.cuts().size(), cuts.size())));
    warnings.addAll(Booking.warnings(card, absent::most));
  }

  /** The lepton masses that a final state's weights depend on; none away from the threshold. */
  public List<Double> thresholdMasses(FinalState state) {
    return leptonMasses.inWeights(state);
  }

  /** New maps, one for each integrand. */
  public List<PhaseSpaceMap> maps() {
    return topologies.stream().flatMap(topology -> mapper.maps(topology, card).stream()).toList();
  }

  /** The names of each channel's coordinates. */
  public List<List<String>> coordinates() {
    return maps().stream().map(PhaseSpaceMap::coordinates).toList();
  }

  /** The name under which each channel is summarised. */
  public List<String> classes() {
    return integrands.stream().map(each -> each.channel().subprocessClass()).toList();
  }

  /** The most four-vectors of any channel's points. */
  public int vectors() {
    return integrands.stream().mapToInt(Integrand::vectors).max().orElse(0);
  }

  /** New ones, for one thread. */
  public LateFactors lateFactors() {
    return new LateFactors(
        conditions, matching, events, card.get(ModelSettings.LEPTON_THRESHOLD), lanes.math());
  }

  public Worker worker() {
    return new Worker(conditions, integrands, maps(), exactWeights, lateFactors(), lanes);
  }

  /** No limit on an energy is the same as the collider's, which a card can give. */
  private static String spell(Object value, Beams beams) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number == Double.POSITIVE_INFINITY ? beams.sqrtS() : number)
          .stripTrailingZeros()
          .toPlainString();
    }
    return value instanceof Enum<?> choice ? ValueType.nameOf(choice) : value.toString();
  }

  /** Only a definition tells whether charm is massive, so one that says so is made again. */
  private ProcessDefinition define(HardProcess process, StandardModel light) {
    ProcessDefinition first = process.define(card, light);
    return first.hasMassiveCharm()
        ? process.define(card, ModelSettings.withMassiveCharm(light, card))
        : first;
  }

  private List<Integrand> integrands(List<Channel> channels, OptionalDouble window) {
    List<Integrand> forEachMap = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      Topology topology = topologies.get(i);
      var integrand =
          new Integrand(
              channel,
              conditions,
              window.isPresent() ? ResonanceVeto.of(topology, window.getAsDouble()) : List.of());
      for (int map = 0, maps = mapper.maps(topology, card).size(); map < maps; map++) {
        forEachMap.add(integrand);
        kinships.add(
            List.of(
                channel.subprocessClass(),
                channel.layout().first(),
                channel.layout().second(),
                integrand.helicityChoices(),
                topology,
                map));
      }
    }
    return List.copyOf(forEachMap);
  }

  private PhaseSpaceMapper mapper(List<PhaseSpaceMapper> mappers) {
    String name = card.get(MAPPER);
    List<String> installed = mappers.stream().map(PhaseSpaceMapper::name).toList();
    return mappers.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    MAPPER.key(),
                    "mapper is \"%s\", but must be one of those installed: %s."
                        .formatted(name, String.join(", ", installed))));
  }
}
