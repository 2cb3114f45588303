/**
 * The contracts for processes and cuts. A {@link org.alphorn.api.process.HardProcess} turns a card
 * into a {@link org.alphorn.api.process.ProcessDefinition}: the {@link
 * org.alphorn.api.process.Outgoing} particles, the jets, the coupling order, each {@link
 * org.alphorn.api.process.Cut} and each {@link org.alphorn.api.process.Scale}. The kernel derives
 * the subprocesses, amplitudes and phase space from that. {@link org.alphorn.api.process.UserCuts}
 * adds cuts to any process, and {@link org.alphorn.api.process.Cuts} has the standard ones. A card
 * selects this process with {@code process: top-pair}:
 *
 * <pre>{@code
 * public final class TopPair implements HardProcess {
 *   private static final Setting<Integer> JETS = StandardCuts.jetCount(0, 4);
 *
 *   public String name() { return "top-pair"; }
 *   public String description() { return "A top pair with jets"; }
 *   public List<Setting<?>> settings() {
 *     return Setting.all(List.of(JETS), StandardCuts.settings());
 *   }
 *
 *   public ProcessDefinition define(RunCard card, Parameters model) {
 *     return ProcessDefinition.builder()
 *         .finalState(new Outgoing.Stable(Particle.TOP), new Outgoing.Stable(Particle.ANTI_TOP))
 *         .jets(card.get(JETS))
 *         .electroweakOrder(0)
 *         .cuts(StandardCuts.jets(card, card.get(JETS)))
 *         .scale("top-mass", StandardScales.constant(model.mass(Particle.TOP)))
 *         .build();
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.process;
