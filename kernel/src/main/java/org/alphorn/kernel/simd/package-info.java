/**
 * Arithmetic across events. A {@link org.alphorn.kernel.lanes.Formula} is written once, on symbolic
 * numbers, and compiled at run time to bytecode for the Vector API or for plain doubles. Both forms
 * make the same IEEE operations in the same order, so results agree bit for bit at any width.
 */
package org.alphorn.kernel.simd;
