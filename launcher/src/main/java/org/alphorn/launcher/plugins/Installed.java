package org.alphorn.launcher.plugins;

import org.alphorn.api.Plugin;

/**
 * A plugin and where it comes from.
 *
 * @param jar its path, or "built in" for the kernel's own
 */
public record Installed(PluginType<?> kind, Plugin plugin, String version, String jar) {}
