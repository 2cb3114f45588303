/**
 * The command {@code alphorn validate}, which compares cross sections with the paper's and with
 * other programs'. Start at {@link org.alphorn.launcher.validation.Validation}. Its runs are kept,
 * and are used again while the {@link org.alphorn.launcher.validation.Fingerprint} of the code and
 * the card stays the same.
 */
package org.alphorn.launcher.validation;
