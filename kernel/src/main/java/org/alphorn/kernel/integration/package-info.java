/**
 * Does work units, and estimates the cross section from them. A {@link
 * org.alphorn.kernel.integration.WorkUnit} comes from {@link org.alphorn.kernel.warmup}, with a
 * quota of trials for each channel, and its result depends on nothing else.
 *
 * <p>Start at {@link org.alphorn.kernel.integration.Worker#run}. It draws a seed for each trial,
 * and has {@link org.alphorn.kernel.trial} give the trial its momenta and its leading-colour
 * weight. The first unweighting then keeps a trial with probability weight / threshold, as a
 * candidate; see {@link org.alphorn.kernel.candidate}. Only candidates get the costly correction:
 * the full-colour factor times the {@link org.alphorn.kernel.event.PostDecayWeight}. {@link
 * org.alphorn.kernel.integration.CrossSectionEstimator} combines trials and corrections without
 * bias.
 *
 * <p>Each {@link org.alphorn.kernel.integration.UnitResult} goes back to {@link
 * org.alphorn.kernel.run}, which adds up the results in order until the {@link
 * org.alphorn.kernel.integration.StoppingRule} is met, and hands the candidates on to {@link
 * org.alphorn.kernel.unweighting}. {@link org.alphorn.kernel.integration.Replay} rebuilds stored
 * candidates from their seeds.
 */
package org.alphorn.kernel.integration;
