/**
 * ALPGEN v2's files, in both directions. {@link org.alphorn.plugins.alpgen.AlpgenImporter}
 * translates an input card for {@code alphorn import}. {@link
 * org.alphorn.plugins.alpgen.AlpgenExporter} is the output {@code alpgen}, which writes the {@code
 * .unw} and {@code _unw.par} files. Both take ALPGEN's keys and defaults from the enum {@code Key}.
 */
package org.alphorn.plugins.alpgen;
