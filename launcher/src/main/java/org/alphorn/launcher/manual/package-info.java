/**
 * The help that is generated from the declared settings. Start at {@link
 * org.alphorn.launcher.manual.Catalogue}, which lists those of the kernel and all plugins. {@link
 * org.alphorn.launcher.manual.ProcessPages} serves the commands {@code init} and {@code describe},
 * and {@link org.alphorn.launcher.manual.Schema} and {@link org.alphorn.launcher.manual.Completion}
 * serve the commands of those names.
 */
package org.alphorn.launcher.manual;
