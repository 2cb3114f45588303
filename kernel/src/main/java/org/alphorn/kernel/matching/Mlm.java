package org.alphorn.kernel.matching;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.Matching;
import org.alphorn.kernel.pdf.StrongCoupling;

/**
 * The generator's part of MLM matching: the coupling of each radiated jet is taken at the kT of its
 * clustering vertex. The Sudakov factors come from the shower's veto.
 */
public final class Mlm {
  /** The clustering vertices of one event. */
  public interface History {
    /**
     * Returns the factor on the event's weight, for the run's coupling at a multiple of all scales.
     */
    double factor(StrongCoupling coupling, double renormalisation);
  }

  private final Matching forShower;
  private final Clustering clustering;
  private final int vertices;
  private final UnaryOperator<StrongCoupling> vertexCoupling;
  private final Map<StrongCoupling, StrongCoupling> vertexCouplings = new ConcurrentHashMap<>();

  /**
   * Makes the matching of one sample.
   *
   * @param vertices the number of jets beyond the Born process
   * @param vertexCoupling gives the coupling at the vertices that goes with a coupling of the run
   */
  Mlm(
      Matching forShower,
      Clustering clustering,
      int vertices,
      UnaryOperator<StrongCoupling> vertexCoupling) {
    this.forShower = forShower;
    this.clustering = clustering;
    this.vertices = vertices;
    this.vertexCoupling = vertexCoupling;
  }

  /** Returns what the shower's veto must know. */
  public Matching forShower() {
    return forShower;
  }

  /** Clusters an event whose scale is Q. */
  public History history(Event event, double scale) {
    double[] kt = clustering.nodes(event, vertices, scale);
    return (coupling, renormalisation) -> {
      StrongCoupling atVertices = vertexCouplings.computeIfAbsent(coupling, vertexCoupling);
      double hard = coupling.frozen(renormalisation * scale);
      double factor = 1;
      for (double vertex : kt) {
        factor *= atVertices.frozen(renormalisation * vertex) / hard;
      }
      return factor;
    };
  }
}
