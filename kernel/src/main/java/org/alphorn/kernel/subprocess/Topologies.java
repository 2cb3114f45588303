package org.alphorn.kernel.subprocess;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.Cuts;
import org.alphorn.kernel.amplitude.Amplitude;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.subprocess.ColourOrdering.OutgoingLeg;

/** Describes colour orderings to phase-space mappers. */
public record Topologies(Beams beams, List<Cut> cuts, Parameters model) {
  public Topology of(ColourOrdering ordering) {
    return new Topology(
        beams.firstEnergy(),
        beams.secondEnergy(),
        ordering.layout().outgoing().stream().map(each -> leg(ordering, each)).toList(),
        ordering.amplitude().lines().stream()
            .map(line -> propagator(ordering, line))
            .distinct()
            .toList());
  }

  /**
   * Cuts act on decay products only after these get their masses, so the maps get no limits for
   * them.
   */
  private Topology.Leg leg(ColourOrdering ordering, OutgoingLeg particle) {
    double minPt =
        cuts(Cuts.MinPt.class)
            .filter(cut -> cut.role() == particle.role() && !isDecayProduct(ordering, particle))
            .mapToDouble(Cuts.MinPt::value)
            .reduce(0, Math::max);
    double maxEta =
        cuts(Cuts.MaxEta.class)
            .filter(cut -> cut.role() == particle.role() && !isDecayProduct(ordering, particle))
            .mapToDouble(Cuts.MaxEta::value)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    List<Double> distances =
        ordering.layout().outgoing().stream()
            .map(
                other ->
                    isDecayProduct(ordering, particle) || isDecayProduct(ordering, other)
                        ? 0.0
                        : minDeltaR(particle.role(), other.role()))
            .toList();
    Particle species = ordering.flavours().get(0).particles().get(particle.leg());
    boolean softPole = species == Particle.GLUON || species == Particle.PHOTON;
    return new Topology.Leg(particle.mass(), softPole, minPt, maxEta, distances);
  }

  private double minDeltaR(Role a, Role b) {
    return cuts(Cuts.MinDeltaR.class)
        .filter(cut -> cut.separates(a, b))
        .mapToDouble(Cuts.MinDeltaR::value)
        .reduce(0, Math::max);
  }

  private Topology.Propagator propagator(ColourOrdering ordering, Amplitude.Line line) {
    ColourOrdering.Layout layout = ordering.layout();
    int side = holds(line.legs(), layout.second()) ? ~line.legs() : line.legs();
    Set<Integer> outgoing =
        outgoingWhere(layout, index -> holds(side, layout.outgoing().get(index).leg()));
    List<Role> roles = ordering.speciesSeenByCuts().stream().map(Species::role).toList();
    List<Cuts.MassWindow> windows =
        cuts(Cuts.MassWindow.class)
            .filter(cut -> outgoing.size() > 1)
            .filter(
                cut ->
                    outgoing.equals(outgoingWhere(layout, i -> cut.roles().contains(roles.get(i)))))
            .toList();
    return new Topology.Propagator(
        outgoing,
        holds(side, layout.first()),
        !holds(side, layout.first()) && isDeclared(ordering, outgoing, line),
        model.mass(line.particle()),
        model.width(line.particle()),
        windows.stream().mapToDouble(Cuts.MassWindow::least).reduce(0, Math::max),
        windows.stream()
            .mapToDouble(Cuts.MassWindow::most)
            .reduce(Double.POSITIVE_INFINITY, Math::min));
  }

  private static boolean isDeclared(
      ColourOrdering ordering, Set<Integer> outgoing, Amplitude.Line line) {
    ColourOrdering.Layout layout = ordering.layout();
    return ordering.finalState().decays().stream()
        .filter(
            decay ->
                Math.abs(decay.boson().pdg()) == Math.abs(line.particle().pdg())
                    || line.particle() == Particle.HIGGS)
        .map(
            decay ->
                Set.of(
                    layout.indexOfDeclared(decay.fermion()),
                    layout.indexOfDeclared(decay.fermion() + 1)))
        .anyMatch(outgoing::equals);
  }

  private static boolean isDecayProduct(ColourOrdering ordering, OutgoingLeg particle) {
    return ordering.finalState().decays().stream()
        .map(decay -> particle.declared() - decay.fermion())
        .anyMatch(place -> place == 0 || place == 1);
  }

  /**
   * The indices of the outgoing particles that meet a condition. They are in ascending order, so
   * that no mapper's result depends on a hash.
   */
  private static Set<Integer> outgoingWhere(ColourOrdering.Layout layout, IntPredicate condition) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(
            IntStream.range(0, layout.outgoing().size()).filter(condition).boxed().toList()));
  }

  private static boolean holds(int legs, int leg) {
    return (legs >> leg & 1) == 1;
  }

  private <T extends Cut> Stream<T> cuts(Class<T> type) {
    return cuts.stream().filter(type::isInstance).map(type::cast);
  }
}
