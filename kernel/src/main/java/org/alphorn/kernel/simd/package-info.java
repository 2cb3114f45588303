/**
 * Arithmetic on several events at once. A {@link org.alphorn.kernel.simd.Formula} is written once,
 * on symbolic numbers ({@link org.alphorn.kernel.simd.Real}), and compiled at run time to bytecode
 * for the Vector API or for plain doubles. Both forms make the same IEEE operations in the same
 * order, so results agree bit for bit at any width.
 *
 * <p>Start at {@link org.alphorn.kernel.simd.Lanes}, which chooses the vector width and keeps the
 * compiled formulas. A formula runs in one of two ways. As a step of a {@link
 * org.alphorn.kernel.simd.Program}, it works on one group of events in a small work space: that is
 * how amplitudes are evaluated. As a {@link org.alphorn.kernel.simd.ColumnFormula}, it loops over
 * columns, which are arrays with one entry for each event of a block: that serves the networks, the
 * random numbers and the elementary functions.
 */
package org.alphorn.kernel.simd;
