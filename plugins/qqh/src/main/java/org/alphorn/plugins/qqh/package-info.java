/**
 * The process {@code QQh}: a massive quark pair and a Higgs boson, with jets. {@link
 * org.alphorn.plugins.qqh.HeavyPairPlusHiggs} declares it.
 */
package org.alphorn.plugins.qqh;
