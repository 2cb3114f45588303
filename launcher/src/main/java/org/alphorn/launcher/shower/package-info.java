/**
 * The folders and the result of {@code alphorn shower}. {@link
 * org.alphorn.launcher.shower.FinishedRun} reads the samples to shower, {@link
 * org.alphorn.launcher.shower.ShowerFolder} holds the new files until they are complete, and {@link
 * org.alphorn.launcher.shower.ShowerResult} has the cross sections after the veto. The shower
 * itself is an output plugin's {@link org.alphorn.api.output.Shower}.
 */
package org.alphorn.launcher.shower;
