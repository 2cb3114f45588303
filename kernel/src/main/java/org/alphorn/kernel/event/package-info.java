/**
 * Turns a candidate's row of numbers into an event, with particles, colour lines, decays and
 * resonances.
 *
 * <p>Start at {@link org.alphorn.kernel.event.EventBuilder}. It lays out the event record, has
 * {@link org.alphorn.kernel.decay} decay the on-shell particles, and adds the weights of {@link
 * org.alphorn.kernel.variation}. For events that are written, {@link
 * org.alphorn.kernel.event.ResonanceLister} adds the internal resonances whose masses a shower is
 * to keep.
 *
 * <p>A candidate can come here twice, and its seed gives the same event each time. During {@link
 * org.alphorn.kernel.integration}, {@link org.alphorn.kernel.event.PostDecayWeight} builds the
 * event if cuts on decay products or the matching need it. After {@link
 * org.alphorn.kernel.unweighting} has selected the candidate, {@link org.alphorn.kernel.run} has
 * the event built for good, hands it to the output plugin that writes the file, and has {@link
 * org.alphorn.kernel.histogram} measure it.
 */
package org.alphorn.kernel.event;
