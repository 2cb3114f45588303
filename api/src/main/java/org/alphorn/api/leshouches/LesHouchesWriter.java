package org.alphorn.api.leshouches;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.RunInfo;

/**
 * Writes events as LHEF 3.0, for any shower program. Weights are in pb, so a reader finds the same
 * σ in the init block and in the mean weight.
 */
public final class LesHouchesWriter implements EventWriter {
  /** PDFGUP and PDFSUP, on whose meaning shower programs differ. */
  public record PdfLabel(int group, int set) {
    /** Returns the label with group 0, which says that the set's number is LHAPDF's. */
    public static PdfLabel lhapdf(RunInfo run) {
      return new PdfLabel(0, run.setup().pdfId());
    }
  }

  private static final int COLOUR_OFFSET = 500;

  /** The bytes that are reserved for a line, which is enough for a usual one. */
  private static final int LINE_BYTES = 128;

  private final OutputStream out;
  private final double crossSectionPb;
  private final double alphaEm;
  private final boolean weighted;
  private final List<String> weightTags;
  private final int nominalWeights;
  private final Function<Event, String> moreTags;
  private boolean closed;

  /** Starts a file on a stream. The writer owns the stream, and closes it also if this fails. */
  public LesHouchesWriter(OutputStream out, RunInfo run, PdfLabel pdf) throws IOException {
    this(out, run, pdf, event -> "");
  }

  /**
   * Starts a file that has further lines at the end of each event.
   *
   * @param moreTags gives an event's further lines, each with its line end; it is called on several
   *     threads at once
   */
  public LesHouchesWriter(
      OutputStream out, RunInfo run, PdfLabel pdf, Function<Event, String> moreTags)
      throws IOException {
    this.out = out;
    this.moreTags = moreTags;
    nominalWeights = LesHouchesPreamble.needsNominalGroup(run.setup().variations()) ? 1 : 0;
    crossSectionPb = run.crossSectionPb();
    alphaEm = run.setup().model().alphaEm();
    weighted = run.setup().weighted();
    weightTags =
        LesHouchesPreamble.declared(run.setup().variations()).stream()
            .flatMap(group -> group.variations().stream())
            .map(each -> "<wgt id=\"" + each.id() + "\">")
            .toList();
    try {
      new AsciiBuffer().text(LesHouchesPreamble.of(run, pdf)).writeTo(out);
    } catch (IOException | RuntimeException failure) {
      try (out) {
        throw failure;
      }
    }
  }

  /** Returns a number rounded as it is written to the file. */
  public static double asWritten(double value) {
    return Double.parseDouble(new AsciiBuffer().real(value).toString());
  }

  @Override
  public void write(Event event) throws IOException {
    prepare(List.of(event)).write();
  }

  @Override
  public Batch prepare(List<Event> events) {
    var buffer =
        new AsciiBuffer(
            LINE_BYTES
                * events.stream()
                    .mapToInt(each -> each.entries().size() + 1 + weightTags.size() / 2)
                    .sum());
    events.forEach(event -> append(event, buffer));
    return () -> buffer.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (out) {
      new AsciiBuffer().text("</LesHouchesEvents>\n").writeTo(out);
    }
  }

  private void append(Event event, AsciiBuffer buffer) {
    if (!weighted && event.weight() != 1) {
      throw new IllegalArgumentException(
          "This Les Houches file is for unweighted events, but one has the weight "
              + event.weight()
              + " instead of 1.");
    }
    double weightPb = crossSectionPb * event.weight();
    buffer.text("<event>\n");
    buffer.integer(event.entries().size(), 3).integer(LesHouchesPreamble.PROCESS, 2);
    buffer.real(weightPb).real(event.scale()).real(alphaEm).real(event.alphaS()).text("\n");
    for (Event.Entry entry : event.entries()) {
      append(entry, buffer);
    }
    if (!weightTags.isEmpty()) {
      buffer.text("<rwgt>\n");
      for (int i = 0; i < weightTags.size(); i++) {
        double factor = i < nominalWeights ? 1 : event.variations().get(i - nominalWeights);
        buffer.text(weightTags.get(i)).real(weightPb * factor).text(" </wgt>\n");
      }
      buffer.text("</rwgt>\n");
    }
    buffer.text(moreTags.apply(event)).text("</event>\n");
  }

  private static void append(Event.Entry entry, AsciiBuffer buffer) {
    buffer.integer(entry.particle().pdg(), 3).integer(statusCode(entry.status()), 2);
    if (entry.status() == Event.Status.INCOMING) {
      buffer.integer(0, 2).integer(0, 2);
    } else if (entry.parent() == Event.NO_PARENT) {
      buffer.integer(1, 2).integer(2, 2);
    } else {
      buffer.integer(entry.parent() + 1, 2).integer(entry.parent() + 1, 2);
    }
    buffer.integer(colourTag(entry.colour()), 3).integer(colourTag(entry.anticolour()), 3);
    buffer.real(entry.px()).real(entry.py()).real(entry.pz());
    buffer.real(entry.energy()).real(entry.mass());
    // Pythia correlates the taus from a Higgs boson only if that has no helicity.
    int spin = entry.particle() == Particle.HIGGS ? Event.NO_HELICITY : entry.helicity();
    // VTIMUP is 0, since no particle travels before it decays. SPINUP follows.
    buffer.text(" 0.0").integer(spin, 2).text(".0\n");
  }

  private static int statusCode(Event.Status status) {
    return switch (status) {
      case INCOMING -> -1;
      case OUTGOING -> 1;
      case RESONANCE -> 2;
    };
  }

  private static int colourTag(int tag) {
    return tag == 0 ? 0 : COLOUR_OFFSET + tag;
  }
}
