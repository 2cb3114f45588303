/**
 * The output {@code pythia}: a Les Houches file with steering for Pythia 8 or PYTHIA 6.4. Start at
 * {@link org.alphorn.plugins.pythia.PythiaExporter}.
 *
 * <p>The package also serves {@code alphorn shower}. {@code Pythia8Shower} compiles the main
 * program, splits the events into pieces, showers those in parallel, and joins them into one HepMC3
 * file.
 */
package org.alphorn.plugins.pythia;
