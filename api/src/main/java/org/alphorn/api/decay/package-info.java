/**
 * The contract for decay modes. A {@link org.alphorn.api.decay.Decayer} names its modes, and gives
 * the products and the branching ratio of each {@link org.alphorn.api.decay.DecayChannel}. The
 * kernel makes the momenta, spins and colours. A card selects this mode with {@code decays.z:
 * charm-pair}:
 *
 * <pre>{@code
 * public final class ZToCharm implements Decayer {
 *   public String name() { return "z-to-charm"; }
 *   public String description() { return "Z to a charm pair"; }
 *
 *   public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
 *     if (parent != Particle.Z) {
 *       return Map.of();
 *     }
 *     var quark = new DecayChannel.Product(Particle.CHARM, 1.5);
 *     var antiquark = new DecayChannel.Product(Particle.ANTI_CHARM, 1.5);
 *     return Map.of("charm-pair", List.of(new DecayChannel(List.of(quark, antiquark), 0.12)));
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.decay;
