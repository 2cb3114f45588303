package org.alphorn.kernel.variation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.output.VariationGroup;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.PdfErrors;
import org.alphorn.kernel.pdf.PdfGrid;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.trial.TrialPhysics;

/** The other scales and parton densities for which a card wants weights. */
public final class Variations {
  private static final Setting<Boolean> SCALE =
      Setting.of(
              "variations.scale",
              "Whether events get weights for halved and doubled scales",
              ValueType.flag())
          .byDefault(false);
  private static final Setting<String> PDF =
      Setting.of(
              "variations.pdf",
              "Weights for each member of a PDF set: true for the run's own, or a set's name",
              ValueType.text())
          .byDefault("false");

  /** Pythia takes these ids to mean these factors, with that of μF varying fastest. */
  private static final int FIRST_SCALE_ID = 1001;

  private static final List<Double> FACTORS = List.of(1.0, 2.0, 0.5);
  private static final int FIRST_PDF_ID = 2001;

  /** What a variation has in the place of the run's own; the factors come on top of the run's. */
  record Variation(
      double renormalisation, double factorisation, PdfGrid grid, StrongCoupling coupling) {}

  /** A group, with the way in which its cross sections give an uncertainty. */
  record Group(String name, VariationGroup group, Function<double[], PdfErrors.Band> band) {}

  final List<Variation> choices = new ArrayList<>();
  final List<Group> sources = new ArrayList<>();

  public static List<Setting<?>> settings() {
    return List.of(SCALE, PDF);
  }

  /**
   * Reads the variations that the card asks for, and loads all their PDF members.
   *
   * @param own the set of the run's densities
   * @param couplingOf the coupling that a run with other densities would have
   */
  public Variations(
      RunCard card,
      TrialPhysics physics,
      PdfSet own,
      PdfLibrary library,
      Function<PartonDensities, StrongCoupling> couplingOf) {
    if (card.get(SCALE)) {
      addScales(physics);
    }
    Optional<Boolean> flag = ValueType.flag().reader().apply(List.of(card.get(PDF)));
    if (flag.orElse(true)) {
      try {
        PdfSet set = flag.isPresent() ? own : library.find(card.get(PDF)).set();
        if (flag.isPresent() && set.members() < 2) {
          throw new BadInputException(
              "",
              own.name()
                  + " has no error members. Give variations.pdf the name of a set that has, or remove it.");
        }
        addMembers(set, couplingOf);
      } catch (BadInputException refused) {
        throw new BadInputException(PDF.key(), String.valueOf(refused.getMessage()));
      }
    }
  }

  public List<VariationGroup> groups() {
    return sources.stream().map(Group::group).toList();
  }

  public int count() {
    return choices.size();
  }

  /** The uncertainty from each group, given a result for each variation. */
  public List<PdfErrors.Band> bands(double[] results) {
    List<PdfErrors.Band> bands = new ArrayList<>();
    int from = 0;
    for (Group source : sources) {
      int to = from + source.group().variations().size();
      bands.add(source.band().apply(Arrays.copyOfRange(results, from, to)));
      from = to;
    }
    return List.copyOf(bands);
  }

  public boolean isEmpty() {
    return choices.isEmpty();
  }

  private void addScales(TrialPhysics physics) {
    List<VariationGroup.Variation> group = new ArrayList<>();
    for (double r : FACTORS) {
      for (double f : FACTORS) {
        group.add(
            new VariationGroup.Variation(
                FIRST_SCALE_ID + group.size(),
                r,
                f,
                physics.densities().lhapdfId(),
                "muR=" + r + " muF=" + f));
        choices.add(new Variation(r, f, physics.densities().grid(), physics.coupling()));
      }
    }
    // The usual seven points: the two scales never move in opposite directions.
    int[] seven =
        IntStream.range(0, group.size())
            .filter(
                i -> (group.get(i).renormalisation() - 1) * (group.get(i).factorisation() - 1) >= 0)
            .toArray();
    sources.add(
        new Group(
            "scale",
            new VariationGroup("scale_variation", "envelope", group),
            results ->
                PdfErrors.envelope(
                    results[0],
                    Arrays.stream(seven).mapToDouble(i -> results[i]).toArray(),
                    0,
                    seven.length)));
  }

  private void addMembers(PdfSet set, Function<PartonDensities, StrongCoupling> couplingOf) {
    List<VariationGroup.Variation> group = new ArrayList<>();
    for (int member = 0; member < set.members(); member++) {
      PartonDensities densities = set.member(member);
      String id = densities.lhapdfId() > 0 ? "PDF=" + densities.lhapdfId() + " " : "";
      group.add(
          new VariationGroup.Variation(
              FIRST_PDF_ID + member, 1, 1, densities.lhapdfId(), id + "MemberID=" + member));
      choices.add(new Variation(1, 1, densities.grid(), couplingOf.apply(densities)));
    }
    sources.add(
        new Group(
            "pdf",
            new VariationGroup("PDF_variation " + set.name(), set.errors().type(), group),
            set.errors()::of));
  }
}
