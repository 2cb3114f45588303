package org.alphorn.api.leshouches;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  /** The value of IDWTUP for events whose mean weight is the cross section. */
  private static final int WEIGHTS_IN_PB = 4;

  private static final VariationGroup NOMINAL =
      new VariationGroup(
          "scale_variation",
          "envelope",
          List.of(new VariationGroup.Variation(1001, 1, 1, 0, "muR=1.0 muF=1.0")));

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
            card(run.card()),
            HeaderText.lines(
                Map.of("name", run.pdfName(), "lhapdfId", String.valueOf(run.pdfId()))),
            weightGroups(run.variations()));
  }

  /** CMS's mergers let the headers of two jobs differ only in lines with certain words. */
  private static String card(Map<String, String> card) {
    return HeaderText.lines(card)
        .replaceAll(
            "(?m)^(seed|events|--job) = .*[^\\\\\n]$", "$0 # may differ between Random samples");
  }

  /**
   * Whether the file gets a group of scale weights that holds the nominal one alone. CMS takes the
   * first group for the scales, and would lose any other in that place.
   */
  static boolean needsNominalGroup(List<VariationGroup> groups) {
    return !groups.isEmpty() && !groups.get(0).name().startsWith(NOMINAL.name());
  }

  /**
   * Returns the initrwgt block, in which Pythia and ThePEG find the variations. ThePEG needs the id
   * first, and spaces around the text.
   */
  private static String weightGroups(List<VariationGroup> groups) {
    var text = new StringBuilder();
    for (VariationGroup group : declared(groups)) {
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

  /**
   * Returns the groups as the file declares them, with the nominal group in front if it is needed.
   */
  static List<VariationGroup> declared(List<VariationGroup> groups) {
    return needsNominalGroup(groups)
        ? Stream.concat(Stream.of(NOMINAL), groups.stream()).toList()
        : groups;
  }

  /**
   * Returns the init block. It holds only one inner tag, since CMSSW takes the end of the first for
   * the end of the block.
   */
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
        %s
        %s
        <generator name="Alphorn" version="%s"></generator>
        </init>
        """
        .formatted(
            beams, process, HeaderText.escape(setup.versions().getOrDefault("alphorn", "unknown")));
  }
}
