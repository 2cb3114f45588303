/**
 * The engine: it turns a run card and a process plugin into a cross section and unweighted events.
 * It is no part of the plugin API. The launcher finds the plugins, parses the card, and calls a
 * command of {@link org.alphorn.kernel.run}; start reading at {@link
 * org.alphorn.kernel.run.GenerateEvents}.
 *
 * <p>One event goes from the card to the file as follows.
 *
 * <ol>
 *   <li>{@link org.alphorn.kernel.config} reads and checks the card. It gets masses and couplings
 *       from {@link org.alphorn.kernel.model}, parton densities and α_s from {@link
 *       org.alphorn.kernel.pdf}, the user's formulas from {@link org.alphorn.kernel.expression},
 *       and the jet matching from {@link org.alphorn.kernel.matching}.
 *   <li>{@link org.alphorn.kernel.physics} builds what the run samples. {@link
 *       org.alphorn.kernel.subprocess} lists the subprocesses and their <em>colour orderings</em>,
 *       {@link org.alphorn.kernel.amplitude} builds their amplitudes, and {@link
 *       org.alphorn.kernel.phasespace} gives each ordering its maps from random numbers to momenta.
 *       One ordering with one map is a <em>channel</em>. {@link org.alphorn.kernel.warning} tells
 *       the user what the card leaves out.
 *   <li>{@link org.alphorn.kernel.warmup} adapts each channel's sampling density, which is a grid
 *       and perhaps a network ({@link org.alphorn.kernel.grid}, {@link
 *       org.alphorn.kernel.network}). It then fixes each channel's <em>quota</em> of trials in a
 *       <em>work unit</em>, the batch that one thread does at a time.
 *   <li>{@link org.alphorn.kernel.integration} does work units until the run has the card's events
 *       and precision, which is the <em>stopping rule</em>. The event begins there as a random
 *       seed, which {@link org.alphorn.kernel.trial} turns into a <em>trial</em>: momenta and
 *       helicities within the cuts, with a cheap leading-colour weight.
 *   <li>The first unweighting keeps a trial with the probability weight / threshold. A survivor is
 *       a <em>candidate</em>. In {@link org.alphorn.kernel.candidate} it gets its flavours, and a
 *       <em>correction</em> to its weight for full colour and for what depends on its decays. Its
 *       <em>key</em> is that weight over a uniform random number. It then waits in a file of {@link
 *       org.alphorn.kernel.store}.
 *   <li>When all units are done, {@link org.alphorn.kernel.unweighting} fixes the maximum weight. A
 *       candidate whose key reaches it is selected. This is the second unweighting.
 *   <li>{@link org.alphorn.kernel.event} gives the selected candidate its particles, colours and
 *       resonances, with the help of {@link org.alphorn.kernel.decay}, and {@link
 *       org.alphorn.kernel.variation} adds its weights for other scales and densities.
 *   <li>{@link org.alphorn.kernel.run} hands the event to an output plugin's {@link
 *       org.alphorn.api.output.EventWriter}, which writes the file. {@link
 *       org.alphorn.kernel.histogram} measures it, and {@link org.alphorn.kernel.result} sums up
 *       the run.
 * </ol>
 *
 * <p>Beside this path, {@link org.alphorn.kernel.identity} tells whether a stored file fits a card,
 * {@link org.alphorn.kernel.execution} and {@link org.alphorn.kernel.cluster} spread the work over
 * threads and machines, {@link org.alphorn.kernel.simd} runs formulas on the processor's vector
 * lanes, and {@link org.alphorn.kernel.math} holds small tools. {@link
 * org.alphorn.kernel.matrixelement} gives squared matrix elements at given momenta, outside any
 * run.
 *
 * <p>An event depends on the card, its seed and the plugins, but never on the threads or on a
 * clock. "The paper" in comments is ALPGEN's: Mangano et al., JHEP 07 (2003) 001.
 */
package org.alphorn.kernel;
