package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.MUON;
import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.Widths;

/**
 * The Higgs boson's decays at tree level: to two fermions, and to four through W or Z bosons of any
 * mass. Branching ratios are shares of the sum of these widths. Two ways to pair the same four
 * fermions are added without their interference.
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

  @Override
  public String name() {
    return "higgs";
  }

  @Override
  public String description() {
    return "Higgs boson to two fermions, or to four through W and Z";
  }

  @Override
  public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
    Map<String, List<DecayChannel>> widths = new LinkedHashMap<>();
    if (parent == HIGGS) {
      widths.put("muon", twoFermions(MUON, model));
      widths.put("tau", twoFermions(TAU, model));
      widths.put("charm", twoFermions(CHARM, model));
      widths.put("bottom", twoFermions(BOTTOM, model));
      widths.put("top", twoFermions(TOP, model));
      fourFermions("ww", W_PLUS, model, widths);
      fourFermions("zz", Z, model, widths);
      widths.put("inclusive", widths.values().stream().flatMap(List::stream).distinct().toList());
      double total =
          widths.get("inclusive").stream().mapToDouble(DecayChannel::branchingRatio).sum();
      widths.replaceAll(
          (name, channels) ->
              channels.stream()
                  .map(each -> new DecayChannel(each.products(), each.branchingRatio() / total))
                  .toList());
    }
    return widths;
  }

  /** With the width in place of the branching ratio, as below. */
  private static List<DecayChannel> twoFermions(Particle fermion, Parameters model) {
    double mass = BosonDecayer.eventMass(fermion, model);
    return List.of(
        new DecayChannel(
            List.of(new Product(fermion, mass), new Product(fermion.anti(), mass)),
            new Widths(model).higgsToPair(fermion, mass)));
  }

  private static void fourFermions(
      String prefix, Particle boson, Parameters model, Map<String, List<DecayChannel>> widths) {
    double width =
        new Widths(model).higgsUnit() * VirtualPair.of(boson, model).rate() / (boson == Z ? 2 : 1);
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
                    width * first.branchingRatio() * second.branchingRatio()));
          }
        }
      }
      if (!channels.isEmpty()) {
        widths.put(prefix + pairing.suffix(), channels);
      }
    }
  }

  private static Product virtual(Particle boson, DecayChannel channel) {
    return new Product(
        boson, channel.products().stream().mapToDouble(Product::mass).sum(), channel.products());
  }
}
