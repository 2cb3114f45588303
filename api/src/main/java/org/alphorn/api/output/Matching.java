package org.alphorn.api.output;

/**
 * The parameters with which a shower vetoes a sample's events in MLM matching (Mangano, Moretti,
 * Piccinini and Treccani, hep-ph/0611129).
 *
 * @param jets the number of light partons in this sample
 * @param maxJets that number in the highest sample, the only one that may have further jets
 * @param jetPt the matching scale: the minimum pT of the shower's jets
 * @param coneRadius the radius of those jets, no smaller than the minimum distance between partons
 * @param maxEta the maximum |η| of those jets
 */
public record Matching(int jets, int maxJets, double jetPt, double coneRadius, double maxEta) {}
