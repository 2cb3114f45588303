package org.alphorn.api.output;

/** What an output is told of a run: its setup, and its final cross section and number of events. */
public record RunInfo(RunSetup setup, double crossSectionPb, double errorPb, long events) {}
