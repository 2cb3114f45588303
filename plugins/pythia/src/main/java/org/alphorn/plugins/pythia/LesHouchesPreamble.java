package org.alphorn.plugins.pythia;

import org.alphorn.api.output.RunInfo;

/**
 * All of a Les Houches file that comes before the events. Every tag has its own line, and there is
 * no XML declaration, because readers scan lines rather than parse XML.
 */
final class LesHouchesPreamble {
  /** LPRUP. There is one process, since ThePEG can overcount the cross sections of several. */
  static final int PROCESS = 1;

  /** The value of IDWTUP for events of equal weight, all of which are kept. */
  private static final int EQUAL_WEIGHTS = 3;

  /** PDFGUP and PDFSUP, on whose meaning shower programs differ. */
  record PdfLabel(int group, int set) {}

  private LesHouchesPreamble() {}

  static String of(RunInfo run, PdfLabel pdf) {
    return "<LesHouchesEvents version=\"3.0\">\n" + header(run) + init(run, pdf);
  }

  private static String header(RunInfo run) {
    return """
        <header>
        <alphorn-versions>
        %s</alphorn-versions>
        <alphorn-card>
        %s</alphorn-card>
        </header>
        """
        .formatted(HeaderText.lines(run.versions()), HeaderText.lines(run.card()));
  }

  private static String init(RunInfo run, PdfLabel pdf) {
    double sigma = run.crossSectionPb();
    var beams = new AsciiBuffer();
    beams.integer(run.firstBeam().pdg(), 5).integer(run.secondBeam().pdg(), 5);
    beams.real(run.firstBeam().energy()).real(run.secondBeam().energy());
    beams.integer(pdf.group(), 1).integer(pdf.group(), 1);
    beams.integer(pdf.set(), 1).integer(pdf.set(), 1);
    beams.integer(EQUAL_WEIGHTS, 1).integer(1, 1);
    var process = new AsciiBuffer().real(sigma).real(run.errorPb()).real(sigma).integer(PROCESS, 1);
    return """
        <init>
        %1$s
        %2$s
        <generator name="Alphorn" version="%3$s"></generator>
        <xsecinfo neve="%4$s" totxsec="%5$s" xsecerr="%6$s" maxweight="%5$s" meanweight="%5$s"/>
        </init>
        """
        .formatted(
            beams,
            process,
            HeaderText.escape(run.versions().getOrDefault("alphorn", "unknown")),
            run.events(),
            real(sigma),
            real(run.errorPb()));
  }

  private static String real(double value) {
    return new AsciiBuffer().real(value).toString().strip();
  }
}
