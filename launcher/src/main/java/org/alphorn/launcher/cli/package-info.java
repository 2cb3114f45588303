/**
 * The commands and their flags, parsed by picocli. Start at {@link
 * org.alphorn.launcher.cli.Commands}, which has a method for each command but {@code shower}; that
 * is {@link org.alphorn.launcher.cli.ShowerCommand}. A command that runs a card makes a task for
 * each sample, and {@link org.alphorn.launcher.cli.SampleSetRun} performs them.
 */
package org.alphorn.launcher.cli;
