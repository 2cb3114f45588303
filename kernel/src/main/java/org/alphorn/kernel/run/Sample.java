package org.alphorn.kernel.run;

/** The kernel's part of a {@link org.alphorn.api.output.RunInfo}. */
public record Sample(double crossSectionPb, double errorPb, long events) {}
