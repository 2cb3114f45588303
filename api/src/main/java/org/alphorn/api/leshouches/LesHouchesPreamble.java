package org.alphorn.api.leshouches;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.RunSetup;
import org.alphorn.api.output.VariationGroup;

/**
 * All of a Les Houches file that comes before the events. Every tag has its own line, and there is
 * no XML declaration, because readers scan lines rather than parse XML.
 */
final class LesHouchesPreamble {
  /** LPRUP. There is one process, since ThePEG can overcount the cross sections of several. */
  static final int PROCESS = 1;

  /** The value of IDWTUP for events of equal weight, all of which are kept. */
  private static final int EQUAL_WEIGHTS = 3;

  /** The same for events whose mean weight is the cross section. */
  private static final int WEIGHTS_IN_PB = 4;

  private LesHouchesPreamble() {}

  static String of(RunInfo run, LesHouchesWriter.PdfLabel pdf) {
    return "<LesHouchesEvents version=\"3.0\">\n" + header(run.setup()) + init(run, pdf);
  }

  private static String header(RunSetup run) {
    return """
        <header>
        <alphorn-versions>
        %s</alphorn-versions>
        <alphorn-card>
        %s</alphorn-card>
        <alphorn-pdf>
        %s</alphorn-pdf>
        %s</header>
        """
        .formatted(
            HeaderText.lines(run.versions()),
            HeaderText.lines(run.card()),
            HeaderText.lines(
                Map.of("name", run.pdfName(), "lhapdfId", String.valueOf(run.pdfId()))),
            weightGroups(run.variations()));
  }

  /**
   * Pythia and ThePEG find the variations here. ThePEG wants the id first, and spaces around the
   * text.
   */
  private static String weightGroups(List<VariationGroup> groups) {
    var text = new StringBuilder();
    for (VariationGroup group : groups) {
      text.append(
          "<weightgroup name=\"%s\" combine=\"%s\">\n"
              .formatted(HeaderText.escape(group.name()), HeaderText.escape(group.combine())));
      for (VariationGroup.Variation each : group.variations()) {
        text.append(
            "<weight id=\"%s\"> %s </weight>\n"
                .formatted(each.id(), HeaderText.escape(each.description()).replace("%3D", "=")));
      }
      text.append("</weightgroup>\n");
    }
    return groups.isEmpty() ? "" : "<initrwgt>\n" + text + "</initrwgt>\n";
  }

  /** HepMC3 finds them here. */
  private static String weightInfo(List<VariationGroup> groups) {
    return groups.stream()
        .flatMap(group -> group.variations().stream())
        .map(
            each ->
                "<weightinfo name=\"%s\" mur=\"%s\" muf=\"%s\" pdf=\"%s\"/>\n"
                    .formatted(
                        each.id(), each.renormalisation(), each.factorisation(), each.pdfId()))
        .collect(joining());
  }

  private static String init(RunInfo run, LesHouchesWriter.PdfLabel pdf) {
    RunSetup setup = run.setup();
    double sigma = run.crossSectionPb();
    var beams = new AsciiBuffer();
    beams.integer(setup.firstBeam().pdg(), 5).integer(setup.secondBeam().pdg(), 5);
    beams.real(setup.firstBeam().energy()).real(setup.secondBeam().energy());
    beams.integer(pdf.group(), 1).integer(pdf.group(), 1);
    beams.integer(pdf.set(), 1).integer(pdf.set(), 1);
    beams.integer(setup.weighted() ? WEIGHTS_IN_PB : EQUAL_WEIGHTS, 1).integer(1, 1);
    var process = new AsciiBuffer().real(sigma).real(run.errorPb()).real(sigma).integer(PROCESS, 1);
    return """
        <init>
        %1$s
        %2$s
        <generator name="Alphorn" version="%3$s"></generator>
        <xsecinfo neve="%4$s" totxsec="%5$s" xsecerr="%6$s"%8$s meanweight="%5$s"/>
        %7$s</init>
        """
        .formatted(
            beams,
            process,
            HeaderText.escape(setup.versions().getOrDefault("alphorn", "unknown")),
            run.events(),
            real(sigma),
            real(run.errorPb()),
            weightInfo(setup.variations()),
            setup.weighted() ? "" : " maxweight=\"" + real(sigma) + "\"");
  }

  private static String real(double value) {
    return new AsciiBuffer().real(value).toString().strip();
  }
}
