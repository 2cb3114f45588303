package org.alphorn.kernel.phasespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PointBlock;
import org.alphorn.api.phasespace.Topology;

/**
 * Phase space in the variables of the cuts: d³p/2E = ½ pT dpT dy dφ for each produced
 * pseudo-particle. One of them, the recoiler, balances the transverse momentum of the others.
 */
final class ColourOrderedMap implements PhaseSpaceMap {
  private final DecayTree tree;
  private final Coordinates coordinates;
  private final List<Consumer<PointBlock>> stages = new ArrayList<>();

  /**
   * The map of one recoiler, which shares phase space with those of the others.
   *
   * @param groupingWeight applies its multichannel weight against the maps that group the particles
   *     otherwise
   */
  ColourOrderedMap(
      DecayTree tree,
      List<PseudoParticle> recoilers,
      PseudoParticle recoiler,
      Consumer<PointBlock> groupingWeight) {
    this.tree = tree;
    coordinates = new Coordinates(tree, recoiler);
    Topology topology = tree.topology();
    double sqrtS = tree.sqrtS();
    for (PseudoParticle node : tree.all()) {
      double massSquared = node.limits().mass() * node.limits().mass();
      if (node.parts().isEmpty()) {
        stages.add(block -> Arrays.fill(node.massSquared(block), 0, block.size(), massSquared));
      } else if (!tree.cluster().contains(node)) {
        stages.add(new ResonanceMass(node, coordinates));
      }
    }
    if (!tree.cluster().isEmpty()) {
      stages.add(new ClusterMasses(tree.cluster(), sqrtS, coordinates));
    }
    List<PseudoParticle> free =
        tree.produced().stream().filter(node -> !node.equals(recoiler)).toList();
    if (!free.isEmpty()) {
      stages.add(new TransverseMomenta(free, recoiler, sqrtS, coordinates));
    }
    placeAlongOrdering(free);
    stages.add(block -> recoil(block, free, recoiler));
    stages.add(new Rapidity(recoiler, topology, coordinates));
    for (PseudoParticle node : tree.produced()) {
      if (node.parts().isEmpty()) {
        stages.add(block -> setMomentum(block, node));
      }
      split(node);
    }
    if (recoilers.size() > 1) {
      stages.add(new RecoilChannelWeight(tree, recoilers, recoiler));
    }
    stages.add(groupingWeight);
  }

  @Override
  public List<String> coordinates() {
    return coordinates.coordinateNames();
  }

  @Override
  public void generate(PointBlock block) {
    Arrays.fill(block.weight(), 0, block.size(), Math.scalb(1.0, -tree.produced().size()));
    for (int stage = 0; stage < stages.size(); stage++) {
      stages.get(stage).accept(block);
    }
  }

  /**
   * Gives each pseudo-particle its direction: near one that is already placed and with which it has
   * a pole, if there is one.
   */
  private void placeAlongOrdering(List<PseudoParticle> free) {
    List<PseudoParticle> placed = new ArrayList<>();
    List<PseudoParticle> waiting = new ArrayList<>(free);
    while (!waiting.isEmpty()) {
      PseudoParticle node =
          waiting.stream()
              .filter(each -> neighbour(each, placed).isPresent())
              .findFirst()
              .orElse(waiting.get(0));
      Optional<PseudoParticle> neighbour = neighbour(node, placed);
      if (neighbour.isPresent()) {
        stages.add(new NeighbourStep(node, neighbour.get(), tree.topology(), coordinates));
      } else {
        Optional<PseudoParticle> reference = placed.stream().reduce((earlier, later) -> later);
        int dimension =
            coordinates.allocate(
                "azimuth",
                Stream.concat(Stream.of(node), reference.stream()).toArray(PseudoParticle[]::new));
        stages.add(block -> setAzimuth(block, node, reference, dimension));
        stages.add(new Rapidity(node, tree.topology(), coordinates));
      }
      waiting.remove(node);
      placed.add(node);
    }
  }

  private void split(PseudoParticle node) {
    if (!node.parts().isEmpty()) {
      stages.add(new PairDecay(node, tree.splitsForward(node), coordinates));
      node.parts().forEach(this::split);
    }
  }

  private Optional<PseudoParticle> neighbour(PseudoParticle node, List<PseudoParticle> placed) {
    return placed.stream().filter(other -> tree.areNeighbours(node, other)).findFirst();
  }

  private static void setAzimuth(
      PointBlock block, PseudoParticle node, Optional<PseudoParticle> reference, int dimension) {
    int size = block.size();
    double[] coordinate = block.coordinate(dimension);
    double[] azimuth = node.azimuth(block);
    double[] weight = block.weight();
    for (int i = 0; i < size; i++) {
      azimuth[i] = 2 * Math.PI * coordinate[i];
      weight[i] *= 2 * Math.PI;
    }
    if (reference.isPresent()) {
      double[] origin = reference.get().azimuth(block);
      for (int i = 0; i < size; i++) {
        azimuth[i] += origin[i];
      }
    }
  }

  private static void recoil(PointBlock block, List<PseudoParticle> free, PseudoParticle recoiler) {
    int size = block.size();
    double[] recoilX = recoiler.px(block);
    double[] recoilY = recoiler.py(block);
    Arrays.fill(recoilX, 0, size, 0);
    Arrays.fill(recoilY, 0, size, 0);
    for (int index = 0; index < free.size(); index++) {
      PseudoParticle node = free.get(index);
      double[] pt = node.pt(block);
      double[] px = node.px(block);
      double[] py = node.py(block);
      block.math().sinCos(node.azimuth(block), py, px, size);
      for (int i = 0; i < size; i++) {
        px[i] *= pt[i];
        py[i] *= pt[i];
        recoilX[i] -= px[i];
        recoilY[i] -= py[i];
      }
    }
    double[] pt = recoiler.pt(block);
    double[] massSquared = recoiler.massSquared(block);
    double[] transverseMass = recoiler.transverseMass(block);
    for (int i = 0; i < size; i++) {
      double ptSquared = recoilX[i] * recoilX[i] + recoilY[i] * recoilY[i];
      pt[i] = Math.sqrt(ptSquared);
      transverseMass[i] = Math.sqrt(ptSquared + massSquared[i]);
    }
  }

  private static void setMomentum(PointBlock block, PseudoParticle node) {
    int size = block.size();
    int particle = node.particles().get(0);
    System.arraycopy(node.px(block), 0, block.px(particle), 0, size);
    System.arraycopy(node.py(block), 0, block.py(particle), 0, size);
    double[] boost = block.scratch(0);
    block.math().exp(node.rapidity(block), boost, size);
    double[] transverseMass = node.transverseMass(block);
    double[] energy = block.energy(particle);
    double[] pz = block.pz(particle);
    for (int i = 0; i < size; i++) {
      double plus = 0.5 * transverseMass[i] * boost[i];
      double minus = 0.5 * transverseMass[i] / boost[i];
      energy[i] = plus + minus;
      pz[i] = plus - minus;
    }
  }
}
