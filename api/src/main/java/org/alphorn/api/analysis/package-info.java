/**
 * The contract for histograms. An {@link org.alphorn.api.analysis.Analysis} returns one {@link
 * org.alphorn.api.analysis.Observable} for each histogram, and the run fills and writes them. A
 * card selects this one with {@code analyses: jet-ht}:
 *
 * <pre>{@code
 * public final class JetHt implements Analysis {
 *   public String name() { return "jet-ht"; }
 *   public String description() { return "The scalar sum of the jets' pT"; }
 *
 *   public List<Observable> book(RunCard card, Parameters model) {
 *     return List.of(
 *         Observable.of("jet-ht", "HT [GeV]", Observable.bins(20, 0, 1000),
 *             event -> event.view().sumPt(Set.of(Role.JET))));
 *   }
 * }
 * }</pre>
 */
package org.alphorn.api.analysis;
