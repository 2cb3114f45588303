/**
 * The contract for parametrising phase space. For the {@link org.alphorn.api.phasespace.Topology}
 * of each colour ordering, a {@link org.alphorn.api.phasespace.PhaseSpaceMapper} returns one or
 * more maps. A {@link org.alphorn.api.phasespace.PhaseSpaceMap} turns the coordinates in a {@link
 * org.alphorn.api.phasespace.PointBlock} into momenta and weights. An ordering with one of its maps
 * is an integration channel, whose coordinates the kernel adapts.
 *
 * <p>This map is for two massless particles. With Π d³p/2E × δ²(Σ pT) = d²pT dy₁ dy₂ / 4, it
 * samples pT, the azimuth and both rapidities uniformly. It needs cuts that limit |η|.
 *
 * <pre>{@code
 * public final class FlatPairs implements PhaseSpaceMapper {
 *   public String name() { return "flat-pairs"; }
 *   public String description() { return "Two massless particles, uniform in pT and rapidity"; }
 *
 *   public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
 *     double maxPt = Math.sqrt(topology.firstBeamEnergy() * topology.secondBeamEnergy());
 *     return List.of(new PhaseSpaceMap() {
 *       public List<String> coordinates() {
 *         return List.of("pT", "azimuth", "rapidity of first", "rapidity of second");
 *       }
 *
 *       public void generate(PointBlock block) {
 *         for (int i = 0; i < block.size(); i++) {
 *           double pt = maxPt * block.coordinate(0)[i];
 *           double phi = 2 * Math.PI * block.coordinate(1)[i];
 *           double weight = 2 * Math.PI * pt * maxPt / 4;
 *           for (int leg = 0; leg < 2; leg++) {
 *             double maxEta = topology.outgoing().get(leg).maxEta();
 *             double y = maxEta * (2 * block.coordinate(2 + leg)[i] - 1);
 *             block.px(leg)[i] = (1 - 2 * leg) * pt * StrictMath.cos(phi);
 *             block.py(leg)[i] = (1 - 2 * leg) * pt * StrictMath.sin(phi);
 *             block.pz(leg)[i] = pt * StrictMath.sinh(y);
 *             block.energy(leg)[i] = pt * StrictMath.cosh(y);
 *             weight *= 2 * maxEta;
 *           }
 *           block.weight()[i] = weight;
 *         }
 *       }
 *     });
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.phasespace;
