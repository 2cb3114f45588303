/** The Les Houches event file, for the outputs that write one. */
package org.alphorn.api.leshouches;
