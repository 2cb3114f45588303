/**
 * The process {@code 4Q}: two massive quark pairs with jets. {@link
 * org.alphorn.plugins.fourq.TwoHeavyPairs} declares it.
 */
package org.alphorn.plugins.fourq;
