/**
 * The output {@code herwig}: a Les Houches file with an input file for Herwig 7, or with a main
 * program for HERWIG 6.5. Start at {@link org.alphorn.plugins.herwig.HerwigExporter}.
 */
package org.alphorn.plugins.herwig;
