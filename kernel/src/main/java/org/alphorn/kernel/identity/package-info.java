/**
 * Tells whether a stored file was made with the same physics as the present run. It is beside an
 * event's path: {@link org.alphorn.kernel.store} and {@link org.alphorn.kernel.run} ask it before
 * they use a warm-up, a checkpoint, weighted events or a farm's part.
 *
 * <p>Start at {@link org.alphorn.kernel.identity.RunIdentity}, which compares the values of the
 * card's keys. A plugin can change without its card, so it also compares {@link
 * org.alphorn.kernel.identity.Probes}, which are sums over a few thousand fixed trial points.
 * {@link org.alphorn.kernel.identity.ProductionKey} recognises a channel whatever its decay
 * flavours, so that stored events can be given other decays.
 */
package org.alphorn.kernel.identity;
