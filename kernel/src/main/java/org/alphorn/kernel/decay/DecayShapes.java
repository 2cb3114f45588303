package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.PHOTON;
import static org.alphorn.api.model.Particle.W_MINUS;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;

/** Tells which decay channels the kernel has momenta, spins and colours for. */
record DecayShapes(Parameters model) {
  /** What is wrong with a decay channel, as the end of a sentence; empty if it can be generated. */
  Optional<String> fault(Particle parent, DecayChannel channel) {
    if (!(channel.branchingRatio() >= 0 && Double.isFinite(channel.branchingRatio()))) {
      return Optional.of("a branching ratio is " + channel.branchingRatio());
    }
    return fault(parent, channel.products());
  }

  private Optional<String> fault(Particle parent, List<Product> products) {
    return ownFault(parent, products)
        .map(fault -> "%s -> %s %s".formatted(parent.symbol(), symbols(products), fault))
        .or(
            () ->
                products.stream()
                    .filter(DecayShapes::decays)
                    .flatMap(each -> fault(each.particle(), each.products()).stream())
                    .findFirst());
  }

  private Optional<String> ownFault(Particle parent, List<Product> products) {
    if (products.size() != 2) {
      return Optional.of("does not have two products, as each step of a decay must");
    }
    Product first = products.get(0);
    Product second = products.get(1);
    if (charge(first) + charge(second) != parent.chargeInThirds()) {
      return Optional.of("does not conserve charge");
    }
    if (!products.stream().allMatch(each -> each.mass() >= 0 && Double.isFinite(each.mass()))) {
      return Optional.of("has a mass that is negative or no finite number");
    }
    if (parent == Particle.HIGGS
        && products.stream().anyMatch(each -> each.mass() < minMass(each))) {
      return Optional.of("has a product that is lighter than its own products");
    }
    return switch (parent) {
      case W_PLUS, W_MINUS, Z ->
          unless(isFermionPair(first, second), "is not a fermion followed by an antifermion");
      case TOP, ANTI_TOP ->
          unless(
              isTopDecay(parent, first, second),
              "is not a quark followed by a massive W that decays");
      case HIGGS ->
          unless(
              isHiggsDecay(first, second) || isHiggsDecay(second, first),
              "is none of a fermion pair, two gluons, two stable colourless bosons, two W or Z"
                  + " bosons that decay, and a photon with an on-shell Z");
      default -> Optional.of("is the decay of a particle that only a shower can decay");
    };
  }

  private static boolean isFermionPair(Product fermion, Product antifermion) {
    Particle first = fermion.particle();
    Particle second = antifermion.particle();
    return first.isFermion()
        && second.isFermion()
        && first.pdg() > 0
        && second.pdg() < 0
        && first.isQuark() == second.isQuark()
        && !decays(fermion)
        && !decays(antifermion);
  }

  private static boolean isTopDecay(Particle top, Product quark, Product w) {
    return quark.particle().isQuark()
        && quark.particle().hasColour() == top.hasColour()
        && !decays(quark)
        && w.particle() == (top.hasColour() ? W_PLUS : W_MINUS)
        && decays(w)
        && w.mass() > minMass(w);
  }

  private boolean isHiggsDecay(Product first, Product second) {
    Particle a = first.particle();
    Particle b = second.particle();
    if (decays(first)) {
      return decays(second)
          ? (a == Z || a == W_PLUS) && b == a.anti()
          : a == Z && b == PHOTON && second.mass() == 0 && isOnShell(first);
    }
    return !decays(second)
        && (isFermionPair(first, second)
            || (!a.isFermion() && !b.isFermion() && (a == GLUON) == (b == GLUON)));
  }

  private boolean isOnShell(Product boson) {
    return Math.abs(boson.mass() - model.mass(boson.particle())) < model.width(boson.particle());
  }

  private static double minMass(Product product) {
    return product.products().stream().mapToDouble(Product::mass).sum();
  }

  private static boolean decays(Product product) {
    return !product.products().isEmpty();
  }

  private static int charge(Product product) {
    return product.particle().chargeInThirds();
  }

  private static Optional<String> unless(boolean holds, String fault) {
    return holds ? Optional.empty() : Optional.of(fault);
  }

  private static String symbols(List<Product> products) {
    return products.stream().map(each -> each.particle().symbol()).collect(Collectors.joining(" "));
  }
}
