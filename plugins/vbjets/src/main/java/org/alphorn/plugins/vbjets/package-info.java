/**
 * The process {@code vbjets}: on-shell W, Z and Higgs bosons with jets. {@link
 * org.alphorn.plugins.vbjets.BosonsPlusJets} declares it.
 */
package org.alphorn.plugins.vbjets;
