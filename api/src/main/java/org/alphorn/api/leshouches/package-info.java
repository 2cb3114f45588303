/**
 * The Les Houches event file, for the outputs that write one. Start at {@link
 * org.alphorn.api.leshouches.LesHouchesWriter}. {@link org.alphorn.api.leshouches.PythiaSettings}
 * and {@link org.alphorn.api.leshouches.FortranShowers} hold the settings and checks that several
 * outputs share.
 */
package org.alphorn.api.leshouches;
