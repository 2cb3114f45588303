/**
 * Reads and checks run cards. Start at {@link org.alphorn.launcher.card.UncheckedCard}, which holds
 * the dotted keys from YAML and from {@code --set}, and collects their problems for one report.
 * {@link org.alphorn.launcher.card.ChosenPlugins} finds the plugins that the card names, and so the
 * {@link org.alphorn.launcher.card.Keys} that it may use. The result is a {@link
 * org.alphorn.launcher.card.Card}. {@link org.alphorn.launcher.card.JetRange} expands a range of
 * jets into one card for each sample.
 */
package org.alphorn.launcher.card;
