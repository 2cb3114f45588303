/**
 * The Standard Model as plugins see it: each {@link org.alphorn.api.model.Particle}, and the
 * masses, widths and couplings of a run in {@link org.alphorn.api.model.Parameters}.
 */
package org.alphorn.api.model;
