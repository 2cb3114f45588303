/**
 * The process {@code Njets}: light jets from QCD alone. {@link org.alphorn.plugins.njets.LightJets}
 * declares it.
 */
package org.alphorn.plugins.njets;
