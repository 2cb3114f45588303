/**
 * The process {@code zjet}: an off-shell Z or photon with jets. {@link
 * org.alphorn.plugins.zjet.ZPlusJets} declares it.
 */
package org.alphorn.plugins.zjet;
