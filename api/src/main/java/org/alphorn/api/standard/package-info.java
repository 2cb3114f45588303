/**
 * Parts that processes share, so that a card key or a scale's name means the same in all of them. A
 * process need not use any. Start at {@link org.alphorn.api.standard.StandardCuts} and {@link
 * org.alphorn.api.standard.StandardScales}. {@link org.alphorn.api.standard.OffShellW}, {@link
 * org.alphorn.api.standard.OffShellZ}, {@link org.alphorn.api.standard.OnShellBosons}, {@link
 * org.alphorn.api.standard.Tops} and {@link org.alphorn.api.standard.HeavyQuarks} each give some
 * final states with their keys.
 */
package org.alphorn.api.standard;
