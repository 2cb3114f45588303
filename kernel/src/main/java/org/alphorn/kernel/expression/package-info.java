/**
 * The card's expressions: arithmetic on one event, compiled to functions that allocate nothing and
 * can reach nothing else. What concerns a particle that the event lacks has the value NaN.
 */
package org.alphorn.kernel.expression;
