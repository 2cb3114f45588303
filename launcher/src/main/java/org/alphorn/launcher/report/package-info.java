/**
 * A run's {@code report.html}, with its plots as inline SVG. Start at {@link
 * org.alphorn.launcher.report.Report}; the other classes draw and format its parts.
 */
package org.alphorn.launcher.report;
