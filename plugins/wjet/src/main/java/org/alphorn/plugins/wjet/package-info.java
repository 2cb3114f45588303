/**
 * The process {@code wjet}: an off-shell W with jets. {@link org.alphorn.plugins.wjet.WPlusJets}
 * declares it.
 */
package org.alphorn.plugins.wjet;
