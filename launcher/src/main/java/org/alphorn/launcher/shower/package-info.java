/**
 * The folders and the result of {@code alphorn shower}. The shower itself is an output plugin's.
 */
package org.alphorn.launcher.shower;
