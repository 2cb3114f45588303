package org.alphorn.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.model.Parameters;

/**
 * What is known of a run before it starts.
 *
 * @param process the name of the process plugin
 * @param firstBeam the beam along +z
 * @param pdfId the LHAPDF number of the parton densities, 0 if they have none
 * @param weighted whether the events have unequal weights, as with a bias
 * @param card every setting in force as text, by its dotted key; it may hold any characters
 * @param versions the versions of Alphorn, under {@code alphorn}, and of each plugin used, under
 *     its name
 * @param particles the final particles that the events can have besides their jets
 */
public record RunSetup(
    String process,
    Beam firstBeam,
    Beam secondBeam,
    String pdfName,
    int pdfId,
    Parameters model,
    Optional<Matching> matching,
    List<VariationGroup> variations,
    boolean weighted,
    Map<String, String> card,
    Map<String, String> versions,
    List<Ancestry> particles) {
  /** A beam of protons (2212) or antiprotons (−2212). */
  public record Beam(int pdg, double energy) {}

  /** Makes a setup whose list of particles is empty. */
  public RunSetup(
      String process,
      Beam firstBeam,
      Beam secondBeam,
      String pdfName,
      int pdfId,
      Parameters model,
      Optional<Matching> matching,
      List<VariationGroup> variations,
      boolean weighted,
      Map<String, String> card,
      Map<String, String> versions) {
    this(
        process,
        firstBeam,
        secondBeam,
        pdfName,
        pdfId,
        model,
        matching,
        variations,
        weighted,
        card,
        versions,
        List.of());
  }
}
