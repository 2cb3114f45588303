/**
 * The input of {@code alphorn me}. {@link org.alphorn.launcher.points.PointsFile} reads the
 * phase-space points that the kernel's {@link org.alphorn.kernel.matrixelement.MatrixElements}
 * evaluates.
 */
package org.alphorn.launcher.points;
