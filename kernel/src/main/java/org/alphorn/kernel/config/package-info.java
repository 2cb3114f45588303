/**
 * Reads a run card into a checked {@link org.alphorn.kernel.config.RunConfig}. This is the first
 * step of every run, and no amplitude is built yet. The launcher has already refused unknown keys
 * and malformed values; this package checks what the values mean together.
 *
 * <p>Start at {@link org.alphorn.kernel.config.ConfigReader}. It has the process plugin define its
 * process, reads each group of keys, and reports all faults at once. {@link
 * org.alphorn.kernel.config.KernelSettings} lists the keys that every process has. {@link
 * org.alphorn.kernel.config.Goal} holds those that say how many events and what precision are
 * wanted.
 *
 * <p>The card and the {@link org.alphorn.kernel.config.Installation} with its plugins come from the
 * launcher. Next, {@link org.alphorn.kernel.physics} builds the channels from the configuration.
 */
package org.alphorn.kernel.config;
