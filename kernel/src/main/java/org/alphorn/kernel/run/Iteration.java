package org.alphorn.kernel.run;

/**
 * One step of the warm-up.
 *
 * @param passed the trials within the cuts
 */
public record Iteration(long trials, long passed, double crossSectionPb, double errorPb) {}
