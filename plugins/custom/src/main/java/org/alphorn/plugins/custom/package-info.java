/**
 * The process {@code custom}: any final state that the card lists under {@code outgoing}. Start at
 * {@link org.alphorn.plugins.custom.AnyFinalState}; the other classes sort the listed particles and
 * make their cuts.
 */
package org.alphorn.plugins.custom;
