package org.alphorn.kernel.config;

import java.util.List;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.UserCuts;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.simd.Lanes;

/**
 * What the installation and the machine offer to a run.
 *
 * @param cuts the cut plugins that the card has chosen
 * @param analyses the analyses that the card has chosen
 */
public record Installation(
    List<PhaseSpaceMapper> mappers,
    List<Decayer> decayers,
    List<UserCuts> cuts,
    List<Analysis> analyses,
    PdfLibrary pdfs,
    Lanes lanes) {}
