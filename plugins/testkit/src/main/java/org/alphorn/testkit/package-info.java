/**
 * Checks for the authors of plugins. {@link org.alphorn.testkit.PluginChecks} is the only public
 * class, and has one call each for a process, a mapper, a decayer and an output.
 *
 * <pre>{@code
 * new PluginChecks().process(new MyProcess(), "jets=2");
 * }</pre>
 */
package org.alphorn.testkit;
