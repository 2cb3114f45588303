package org.alphorn.api.output;

/** What holds for all events of a run, once they are in hand. */
public record RunInfo(RunSetup setup, double crossSectionPb, double errorPb, long events) {}
