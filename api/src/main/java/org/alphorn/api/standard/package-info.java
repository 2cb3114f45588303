/**
 * Parts that processes share, so that a card key or a scale's name means the same in all of them. A
 * process is free to use none.
 */
package org.alphorn.api.standard;
