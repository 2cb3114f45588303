/**
 * The process {@code wqq}: an off-shell W and a massive quark pair, with jets. {@link
 * org.alphorn.plugins.wqq.WPlusHeavyPair} declares it.
 */
package org.alphorn.plugins.wqq;
