/**
 * A learned map of the unit cube onto itself, in front of a channel's grid. A grid treats each
 * coordinate alone; the network makes each depend on the helicities and on the coordinates before.
 */
package org.alphorn.kernel.network;
