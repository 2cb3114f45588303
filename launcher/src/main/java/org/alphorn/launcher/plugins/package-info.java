/**
 * Finds and loads plugins. Start at {@link org.alphorn.launcher.plugins.Plugins#discover}. Each jar
 * gets a class loader of its own, which sees only the JDK and the API. {@link
 * org.alphorn.launcher.plugins.PluginType} lists the contracts.
 */
package org.alphorn.launcher.plugins;
