/**
 * The process {@code wcjet}: an off-shell W and one charm quark, with jets. {@link
 * org.alphorn.plugins.wcjet.WPlusCharm} declares it.
 */
package org.alphorn.plugins.wcjet;
