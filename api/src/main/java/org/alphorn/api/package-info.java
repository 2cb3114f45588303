/**
 * The contracts between Alphorn and its plugins. A plugin is a jar that depends on this module
 * alone, implements a contract, and names its class in {@code META-INF/services} under the
 * contract's full name. {@link org.alphorn.api.Plugin} has what all contracts share.
 *
 * <ul>
 *   <li>{@link org.alphorn.api.process.HardProcess} declares a process. Start here.
 *   <li>{@link org.alphorn.api.phasespace.PhaseSpaceMapper} parametrises phase space.
 *   <li>{@link org.alphorn.api.decay.Decayer} offers decay modes.
 *   <li>{@link org.alphorn.api.output.ShowerInterface} writes events.
 *   <li>{@link org.alphorn.api.process.UserCuts} adds cuts to any process.
 *   <li>{@link org.alphorn.api.analysis.Analysis} books histograms.
 *   <li>{@link org.alphorn.api.importer.CardImporter} translates another program's input.
 *   <li>{@link org.alphorn.api.executor.Executor} sends work to other machines.
 * </ul>
 *
 * <p>A plugin declares each of its card keys as a {@link org.alphorn.api.card.Setting}.
 */
package org.alphorn.api;
