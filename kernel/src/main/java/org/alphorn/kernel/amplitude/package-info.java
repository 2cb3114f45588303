/**
 * ALPHA: tree amplitudes from the classical equations of motion, solved for growing subsets of the
 * legs (Caravaglios and Moretti, Phys. Lett. B358 (1995) 332).
 *
 * <p>All legs count as outgoing: an incoming particle is its antiparticle with the opposite
 * momentum and helicity. A current is named after the outgoing particle whose quantum numbers it
 * carries. With fields ∝ exp(ip·x) and D = ∂ − igA, every coupling is real.
 */
package org.alphorn.kernel.amplitude;
