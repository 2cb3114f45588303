package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.MUON;
import static org.alphorn.api.model.Particle.PHOTON;
import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.model.HiggsWidths;
import org.alphorn.kernel.model.VirtualPair;
import org.alphorn.kernel.model.Widths;

/**
 * The Higgs boson's decays, with the corrected widths of {@link HiggsWidths} or with those of tree
 * level, which have only two fermions, or four through W or Z bosons of any mass. Two W bosons and
 * two Z bosons that give the same four fermions are added without their interference.
 */
public final class HiggsDecayer implements Decayer {
  /** The modes of the two bosons, in either order. */
  private record Pairing(String suffix, String first, String second) {
    List<List<String>> orders() {
      return Stream.of(List.of(first, second), List.of(second, first)).distinct().toList();
    }
  }

  private static final List<Pairing> PAIRINGS =
      List.of(
          new Pairing("-electron-muon", "electron", "muon"),
          new Pairing("-leptonic", "leptonic", "leptonic"),
          new Pairing("-leptonic-neutrinos", "leptonic", "neutrinos"),
          new Pairing("-semileptonic", "leptonic", "hadronic"),
          new Pairing("-hadronic", "hadronic", "hadronic"),
          new Pairing("", "inclusive", "inclusive"));

  /** Release 0.1.0 left these names to plugins, which may therefore keep them. */
  private static final Set<String> REPLACEABLE = Set.of("strange", "gluon", "photon", "z-photon");

  @Override
  public String name() {
    return "higgs";
  }

  @Override
  public String description() {
    return "Higgs boson to fermions, gluons, photons, W and Z bosons";
  }

  @Override
  public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
    if (parent != HIGGS) {
      return Map.of();
    }
    return model.hasCorrectedHiggsDecays() ? corrected(model) : treeLevel(model);
  }

  /** Whether another decayer's mode of this name takes the place of a decayer's own. */
  static boolean isReplaceable(Decayer decayer, String mode) {
    return decayer instanceof HiggsDecayer && REPLACEABLE.contains(mode);
  }

  private static Map<String, List<DecayChannel>> treeLevel(Parameters model) {
    var tree = new Widths(model);
    Map<String, List<DecayChannel>> widths = new LinkedHashMap<>();
    for (Particle fermion : List.of(MUON, TAU, CHARM, BOTTOM, TOP)) {
      double width = tree.higgsToPair(fermion, Fermions.eventMass(fermion, model));
      widths.put(ValueType.nameOf(fermion), pair(fermion, width, model));
    }
    for (Particle boson : List.of(W_PLUS, Z)) {
      double width = tree.higgsUnit() * VirtualPair.of(boson, model).rate() / (boson == Z ? 2 : 1);
      fourFermions(
          boson,
          model,
          (first, second) -> width * first.branchingRatio() * second.branchingRatio(),
          widths);
    }
    return ratios(widths, 1);
  }

  /** A width from the card changes the ratios as it changes those of an internal Higgs boson. */
  private static Map<String, List<DecayChannel>> corrected(Parameters model) {
    var higgs = new HiggsWidths(model);
    Map<String, List<DecayChannel>> widths = new LinkedHashMap<>();
    for (Particle fermion : HiggsWidths.FERMIONS) {
      widths.put(ValueType.nameOf(fermion), pair(fermion, higgs.toPair(fermion), model));
    }
    widths.put("gluon", pair(GLUON, higgs.toGluons(), model));
    widths.put("photon", pair(PHOTON, higgs.toPhotons(), model));
    widths.put("z-photon", zAndPhoton(higgs.toZAndPhoton(), model));
    var identical = new IdenticalPairs(HiggsWidths.virtualPair(Z, model));
    double interference = identical.meanInterference(model);
    for (Particle boson : List.of(W_PLUS, Z)) {
      double width = higgs.toBosons(boson);
      double toQuarks = HiggsWidths.ratioFactor(boson, true, model);
      double toLeptons = HiggsWidths.ratioFactor(boson, false, model);
      ToDoubleFunction<DecayChannel> ratio =
          channel -> channel.branchingRatio() * (fermion(channel).isQuark() ? toQuarks : toLeptons);
      fourFermions(
          boson,
          model,
          (first, second) ->
              width
                  * ratio.applyAsDouble(first)
                  * ratio.applyAsDouble(second)
                  * (first.equals(second)
                      ? 1 + interference * IdenticalPairs.share(fermion(first), model)
                      : 1),
          widths);
    }
    return ratios(widths, higgs.total() / model.width(HIGGS));
  }

  /** Turns widths into branching ratios with a given sum, and adds the mode that has them all. */
  private static Map<String, List<DecayChannel>> ratios(
      Map<String, List<DecayChannel>> widths, double sum) {
    widths.put("inclusive", widths.values().stream().flatMap(List::stream).distinct().toList());
    double total =
        widths.get("inclusive").stream().mapToDouble(DecayChannel::branchingRatio).sum() / sum;
    widths.replaceAll(
        (name, channels) ->
            channels.stream()
                .map(each -> new DecayChannel(each.products(), each.branchingRatio() / total))
                .toList());
    return widths;
  }

  /**
   * A decay to a pair. Until {@link #ratios} is applied, the decay channels hold widths in place of
   * branching ratios.
   */
  private static List<DecayChannel> pair(Particle particle, double width, Parameters model) {
    double mass = Fermions.eventMass(particle, model);
    return List.of(
        new DecayChannel(
            List.of(new Product(particle, mass), new Product(particle.anti(), mass)), width));
  }

  private static List<DecayChannel> zAndPhoton(double width, Parameters model) {
    return new BosonDecayer()
        .modes(Z, model).getOrDefault("inclusive", List.of()).stream()
            .map(
                z ->
                    new DecayChannel(
                        List.of(
                            new Product(Z, model.mass(Z), z.products()), new Product(PHOTON, 0)),
                        width * z.branchingRatio()))
            .toList();
  }

  private static Particle fermion(DecayChannel channel) {
    return channel.products().get(0).particle();
  }

  private static void fourFermions(
      Particle boson,
      Parameters model,
      ToDoubleBiFunction<DecayChannel, DecayChannel> width,
      Map<String, List<DecayChannel>> widths) {
    var firsts = new BosonDecayer().modes(boson, model);
    var seconds = new BosonDecayer().modes(boson.anti(), model);
    for (Pairing pairing : PAIRINGS) {
      List<DecayChannel> channels = new ArrayList<>();
      for (List<String> modes : pairing.orders()) {
        for (DecayChannel first : firsts.getOrDefault(modes.get(0), List.of())) {
          for (DecayChannel second : seconds.getOrDefault(modes.get(1), List.of())) {
            channels.add(
                new DecayChannel(
                    List.of(virtual(boson, first), virtual(boson.anti(), second)),
                    width.applyAsDouble(first, second)));
          }
        }
      }
      if (!channels.isEmpty()) {
        widths.put((boson == Z ? "zz" : "ww") + pairing.suffix(), channels);
      }
    }
  }

  private static Product virtual(Particle boson, DecayChannel channel) {
    return new Product(
        boson, channel.products().stream().mapToDouble(Product::mass).sum(), channel.products());
  }
}
