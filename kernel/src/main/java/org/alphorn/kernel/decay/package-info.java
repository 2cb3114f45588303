/**
 * The decays of W, Z, top and Higgs boson: which decay channels there are, and how their products
 * are distributed.
 *
 * <p>Start at {@link org.alphorn.kernel.decay.DecayModes}, which turns a mode's name on the card
 * into decay channels before the run. It asks all installed decayers, among them {@link
 * org.alphorn.kernel.decay.BosonDecayer}, {@link org.alphorn.kernel.decay.TopDecayer} and {@link
 * org.alphorn.kernel.decay.HiggsDecayer}.
 *
 * <p>When {@link org.alphorn.kernel.event.EventBuilder} builds an event, {@link
 * org.alphorn.kernel.decay.OnShellDecays} decays its on-shell particles, with their spin
 * correlations. An off-shell boson is already a massless pair in the matrix element: {@link
 * org.alphorn.kernel.decay.PairMasses} gives that pair its masses, and {@link
 * org.alphorn.kernel.decay.LeptonThreshold} corrects the rate of a lepton pair for them.
 */
package org.alphorn.kernel.decay;
