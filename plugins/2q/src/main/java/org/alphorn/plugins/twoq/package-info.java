/**
 * The process {@code 2Q}: a massive quark pair with jets. {@link
 * org.alphorn.plugins.twoq.HeavyPair} declares it.
 */
package org.alphorn.plugins.twoq;
