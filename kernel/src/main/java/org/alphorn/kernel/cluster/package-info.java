/**
 * Has work units done on other machines, through an executor plugin, in place of the local threads.
 * The events are the same either way.
 *
 * <p>Start at {@link org.alphorn.kernel.cluster.RemoteUnits}, which sends the units of {@link
 * org.alphorn.kernel.run} out in batches and returns their results in order. On each machine, a
 * {@link org.alphorn.kernel.cluster.UnitServer} gives them to a worker of {@link
 * org.alphorn.kernel.integration}. Units and results travel as {@link
 * org.alphorn.kernel.store.UnitBytes}.
 */
package org.alphorn.kernel.cluster;
