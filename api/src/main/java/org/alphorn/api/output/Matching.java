package org.alphorn.api.output;

/**
 * What a shower needs to veto a sample's events in the MLM way (Mangano, Moretti, Piccinini and
 * Treccani, hep-ph/0611129).
 *
 * @param jets the light partons of this sample
 * @param maxJets those of the highest sample, the only one that may have further jets
 * @param jetPt the matching scale: the least pT of the shower's jets
 * @param coneRadius of those jets, at least the least distance between the partons
 */
public record Matching(int jets, int maxJets, double jetPt, double coneRadius, double maxEta) {}
