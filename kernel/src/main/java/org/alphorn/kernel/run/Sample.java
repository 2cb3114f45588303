package org.alphorn.kernel.run;

import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.RunInfo;

/** The kernel's part of a {@link RunInfo}. */
public record Sample(
    RunInfo.Beam firstBeam,
    RunInfo.Beam secondBeam,
    String pdfName,
    int pdfId,
    Parameters model,
    double crossSectionPb,
    double errorPb,
    long events) {}
