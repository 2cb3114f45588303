package org.alphorn.kernel.run;

import java.util.List;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.pdf.PdfLibrary;

/** What the installation and the machine offer to a run. */
public record Facilities(
    List<PhaseSpaceMapper> mappers, List<Decayer> decayers, PdfLibrary pdfs, Lanes lanes) {}
