/**
 * The process {@code zqq}: an off-shell Z or photon and a massive quark pair, with jets. {@link
 * org.alphorn.plugins.zqq.ZPlusHeavyPair} declares it.
 */
package org.alphorn.plugins.zqq;
