/**
 * The keys of a run card, and their values. A plugin declares a {@link
 * org.alphorn.api.card.Setting} with a {@link org.alphorn.api.card.ValueType}, lists it in {@link
 * org.alphorn.api.Plugin#settings}, and reads the checked value from the {@link
 * org.alphorn.api.card.RunCard}. It throws a {@link org.alphorn.api.card.BadInputException} for
 * values that contradict each other.
 *
 * <pre>{@code
 * static final Setting<Double> MIN_PT =
 *     Setting.of("cuts.photon.minPt", "Minimum pT of a photon, in GeV",
 *             ValueType.positive().inGeV())
 *         .byDefault(20.0);
 *
 * static Cut photonCut(RunCard card) {
 *   return new Cuts.MinPt(Role.PHOTON, card.get(MIN_PT));
 * }
 * }</pre>
 */
package org.alphorn.api.card;
