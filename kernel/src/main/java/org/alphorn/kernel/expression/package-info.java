/**
 * The card's expressions, such as {@code pt(jet[1]) > 100}: arithmetic on one event, compiled to
 * functions that allocate nothing and can reach nothing else. What concerns a particle that the
 * event lacks has the value NaN.
 *
 * <p>Start at {@link org.alphorn.kernel.expression.Expression}. {@link
 * org.alphorn.kernel.expression.Parser} has the grammar, {@link
 * org.alphorn.kernel.expression.Measure} the functions of particles, and {@link
 * org.alphorn.kernel.expression.ParticleSelector} the particles' names. Expressions are compiled
 * when the card is read, and serve as cuts ({@link org.alphorn.kernel.expression.Condition}), as
 * the scale, as the bias and as the observables of histograms.
 */
package org.alphorn.kernel.expression;
