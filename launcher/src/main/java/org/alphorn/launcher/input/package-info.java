/**
 * Helpers for reading what users write, and for reporting its problems. {@link
 * org.alphorn.launcher.input.TextFile} decodes a file, {@link
 * org.alphorn.launcher.input.ProblemReport} collects the problems with the {@link
 * org.alphorn.launcher.input.Source} of each, and {@link org.alphorn.launcher.input.Spelling}
 * suggests the name that was meant.
 */
package org.alphorn.launcher.input;
