/**
 * Results as plain text. {@link org.alphorn.launcher.text.ProgressDisplay} and {@link
 * org.alphorn.launcher.text.Summary} are what a run shows on the screen. {@link
 * org.alphorn.launcher.text.HistogramFiles} and {@link org.alphorn.launcher.text.Statistics} format
 * files for its folder, and {@link org.alphorn.launcher.text.SpeedTable} formats a benchmark.
 */
package org.alphorn.launcher.text;
