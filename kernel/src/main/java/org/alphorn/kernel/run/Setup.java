package org.alphorn.kernel.run;

import static org.alphorn.api.card.ValueType.flag;
import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.kernel.amplitude.Amplitudes;
import org.alphorn.kernel.channel.Channel;
import org.alphorn.kernel.channel.Channels;
import org.alphorn.kernel.channel.Topologies;
import org.alphorn.kernel.decay.DecayModes;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.model.StandardModel;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.phasespace.ColourOrderedMapper;
import org.alphorn.kernel.process.FinalState;
import org.alphorn.kernel.process.Flavours;
import org.alphorn.kernel.record.DecayCuts;
import org.alphorn.kernel.record.EventRecord;
import org.alphorn.kernel.trial.Conditions;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.trial.ResonanceVeto;
import org.alphorn.kernel.unweighting.ExactWeights;
import org.alphorn.kernel.unweighting.Worker;

/** The physics of a run, from its card down to its channels. */
final class Setup {
  private static final Setting<Integer> LIGHT_PAIRS =
      Setting.of(
              "maxLightQuarkPairs",
              "Most light quark lines in a subprocess, incoming ones included",
              integer(0, 6))
          .byDefault(2);
  private static final Setting<Boolean> SPIN_CORRELATIONS =
      Setting.of(
              "decays.spinCorrelations",
              "Whether on-shell particles decay with their spins",
              flag())
          .byDefault(true);
  private static final Setting<String> MAPPER =
      Setting.of("mapper", "The phase-space mapper", text()).byDefault(ColourOrderedMapper.NAME);

  final Map<String, String> derivedSettings = new LinkedHashMap<>();
  final StandardModel model;
  final Amplitudes amplitudes;
  final Conditions conditions;

  /** One for each map of each colour ordering. Their numbers are those of the channels. */
  final List<Integrand> integrands;

  /** For each channel, a key that is equal for those whose weights have much the same shape. */
  final List<Object> kinships = new ArrayList<>();

  final int subprocesses;
  final EventRecord.Maker events;
  final Lanes lanes;

  private final RunCard card;
  private final PhaseSpaceMapper mapper;
  private final List<Topology> topologies;
  private final ExactWeights exactWeights;

  static List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(ColliderSettings.all());
    settings.addAll(ScaleSettings.all());
    settings.addAll(ModelSettings.all());
    settings.addAll(ClassFilter.settings());
    settings.addAll(List.of(LIGHT_PAIRS, SPIN_CORRELATIONS, MAPPER));
    return settings;
  }

  Setup(
      HardProcess hardProcess,
      RunCard card,
      List<PhaseSpaceMapper> mappers,
      List<Decayer> decayers,
      Lanes lanes) {
    this.card = card;
    this.lanes = lanes;
    PartonDensities densities = ColliderSettings.densities();
    StrongCoupling coupling = ColliderSettings.coupling(card, densities, derivedSettings);
    var problems = new Problems();
    var beams = problems.attempt(() -> ColliderSettings.beams(card, derivedSettings));
    var chosenMapper = problems.attempt(() -> mapper(mappers));
    var parameters = problems.attempt(() -> ModelSettings.read(card));
    var definition = parameters.flatMap(p -> problems.attempt(() -> hardProcess.define(card, p)));
    var scale =
        definition.flatMap(
            d ->
                problems.attempt(
                    () ->
                        ScaleSettings.read(
                            card, d.scales(), coupling.leastScale(), derivedSettings)));
    var finalStates =
        definition.flatMap(
            d ->
                problems.attempt(
                    () -> FinalState.of(d, new DecayModes(decayers, parameters.orElseThrow()))));
    problems.raise();

    mapper = chosenMapper.orElseThrow();
    ProcessDefinition process = definition.orElseThrow();
    model =
        process.hasMassiveCharm()
            ? ModelSettings.withMassiveCharm(parameters.orElseThrow(), card)
            : parameters.orElseThrow();
    derivedSettings.putAll(ModelSettings.inForce(model));
    conditions =
        new Conditions(
            beams.orElseThrow(),
            process.cuts(),
            scale.orElseThrow(),
            card.get(ScaleSettings.FACTOR),
            densities,
            coupling,
            card.given(ModelSettings.ALPHA_S)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()));
    boolean mirrored =
        conditions.beams().areAlike() && process.cuts().stream().allMatch(Cut::isBeamSymmetric);
    OptionalDouble window = process.resonanceVetoWindow();
    amplitudes =
        new Amplitudes(
            window.isPresent() ? model.withoutWidths() : model, process.electroweakOrder(), lanes);
    Channels channels =
        filled(process, finalStates.orElseThrow(), new Channels(amplitudes, model, mirrored));
    List<Channel> list = channels.list();
    subprocesses = channels.subprocessCount();

    topologies =
        list.stream().map(new Topologies(conditions.beams(), process.cuts(), model)::of).toList();
    List<Integrand> forEachMap = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      List<Cut> vetoes =
          window.isPresent()
              ? ResonanceVeto.of(topologies.get(i), window.getAsDouble())
              : List.of();
      int maps = mapper.maps(topologies.get(i), card).size();
      var integrand = new Integrand(list.get(i), conditions, vetoes);
      for (int map = 0; map < maps; map++) {
        forEachMap.add(integrand);
        kinships.add(
            List.of(
                list.get(i).subprocessClass(),
                list.get(i).layout().first(),
                list.get(i).layout().second(),
                integrand.helicityChoices(),
                topologies.get(i),
                map));
      }
    }
    integrands = List.copyOf(forEachMap);
    exactWeights = new ExactWeights(integrands, amplitudes);
    events = new EventRecord.Maker(integrands, model, mirrored, card.get(SPIN_CORRELATIONS));
    requireEnergy();
  }

  /** New maps, one for each integrand. */
  List<PhaseSpaceMap> maps() {
    return topologies.stream().flatMap(topology -> mapper.maps(topology, card).stream()).toList();
  }

  /** The names of each channel's coordinates. */
  List<List<String>> coordinates() {
    return maps().stream().map(PhaseSpaceMap::coordinates).toList();
  }

  Worker worker() {
    return new Worker(
        conditions,
        integrands,
        maps(),
        exactWeights,
        new DecayCuts(conditions.cuts(), events, lanes.math()),
        lanes);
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

  private Channels filled(
      ProcessDefinition process, List<FinalState> finalStates, Channels channels) {
    int pairs = card.get(LIGHT_PAIRS);
    var filter = new ClassFilter(card);
    for (FinalState finalState : finalStates) {
      int legs = 2 + finalState.particles().size() + process.jets() - finalState.jetsReplaced();
      if (legs > Amplitudes.MOST_LEGS) {
        throw new BadInputException(
            "process",
            "The process has %d legs, but amplitudes have at most %d. Ask for fewer particles."
                .formatted(legs, Amplitudes.MOST_LEGS));
      }
      Flavours.subprocesses(process, finalState, pairs, model).stream()
          .filter(subprocess -> filter.keeps(finalState, subprocess))
          .forEach(subprocess -> channels.add(finalState, subprocess));
    }
    filter.check();
    if (channels.subprocessCount() == 0) {
      throw new BadInputException(
          LIGHT_PAIRS.key(),
          "No diagram makes this final state with these jets and at most %d light quark pairs. Add jets, raise maxLightQuarkPairs, or ask for another final state."
              .formatted(pairs));
    }
    return channels;
  }

  private void requireEnergy() {
    double needed = topologies.stream().mapToDouble(Setup::leastEnergy).min().orElse(0);
    if (needed >= conditions.beams().sqrtS()) {
      throw new BadInputException(
          ColliderSettings.energyKey(card),
          String.format(
              Locale.ROOT,
              "The beams collide at %.1f GeV, but the masses and cuts need more than %.1f GeV."
                  + " Raise the energy (it is in GeV), or lower the cuts.",
              conditions.beams().sqrtS(),
              needed));
    }
  }

  /** Σ mT at the cuts, with the largest mass that a cut demands of otherwise uncut particles. */
  private static double leastEnergy(Topology topology) {
    double[] least =
        topology.outgoing().stream()
            .mapToDouble(leg -> StrictMath.hypot(leg.mass(), leg.minPt()))
            .toArray();
    double extra =
        topology.propagators().stream()
            .mapToDouble(
                line -> line.minMass() - line.outgoing().stream().mapToDouble(i -> least[i]).sum())
            .reduce(0, Math::max);
    return Arrays.stream(least).sum() + extra;
  }
}
