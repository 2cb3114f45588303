package org.alphorn.kernel.config;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.card.ValueType.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.kernel.model.ModelSettings;
import org.alphorn.kernel.pdf.Beams;
import org.alphorn.kernel.pdf.CouplingKeys;
import org.alphorn.kernel.pdf.LambdaCoupling;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.StrongCoupling;

/** The card's keys for the beams, their parton densities, and the coupling that goes with those. */
public final class ColliderSettings {
  enum Collision {
    PP,
    PPBAR
  }

  private static final double DEFAULT_SQRT_S = 13_600;

  private static final Setting<Collision> TYPE =
      Setting.of("beams.type", "What collides", choice(Collision.class)).byDefault(Collision.PP);
  private static final Setting<Double> SQRT_S =
      Setting.of("beams.sqrtS", "Collision energy in GeV; 13600 by default", positive().inGeV());
  private static final Setting<List<Double>> ENERGIES =
      Setting.of(
          "beams.energies",
          "Energies in GeV of the beams along +z and -z, in place of sqrtS",
          positive()
              .inGeV()
              .list()
              .where("two numbers above 0, such as [7000, 4000]", e -> e.size() == 2));
  private static final Setting<String> PDF =
      Setting.of(
              PdfLibrary.KEY,
              "Parton densities: a name, an ndns or LHAPDF number, a table file or an LHAPDF6 folder",
              text())
          .byDefault(PdfLibrary.BUILT_IN);
  private static final CouplingKeys COUPLING = CouplingKeys.of("model", "alpha_s");

  private ColliderSettings() {}

  public static List<Setting<?>> all() {
    return List.of(TYPE, SQRT_S, ENERGIES, PDF, COUPLING.lambda5(), COUPLING.loops());
  }

  /** Reads the beams. If the card gives no energies, it notes √s among the derived values. */
  public static Beams beams(RunCard card, Map<String, String> derived) {
    boolean antiproton = card.get(TYPE) == Collision.PPBAR;
    Optional<List<Double>> energies = card.given(ENERGIES);
    if (energies.isEmpty()) {
      double sqrtS = card.given(SQRT_S).orElse(DEFAULT_SQRT_S);
      derived.put(SQRT_S.key(), String.valueOf(sqrtS));
      return new Beams(sqrtS / 2, sqrtS / 2, antiproton);
    }
    if (card.given(SQRT_S).isPresent()) {
      throw new BadInputException(
          ENERGIES.key(), "beams.energies and beams.sqrtS both set the energy. Remove one.");
    }
    return new Beams(energies.get().get(0), energies.get().get(1), antiproton);
  }

  /** The key that sets the energy, for messages. */
  public static String energyKey(RunCard card) {
    return (card.given(ENERGIES).isPresent() ? ENERGIES : SQRT_S).key();
  }

  public static PdfLibrary.Found densities(RunCard card, PdfLibrary library) {
    return library.find(card.get(PDF));
  }

  public static StrongCoupling coupling(RunCard card, PartonDensities densities) {
    return card.given(ModelSettings.ALPHA_S)
        .<StrongCoupling>map(StrongCoupling.Fixed::new)
        .orElse(COUPLING.apply(card, densities.coupling()));
  }

  /** The values in force for the keys of a coupling. */
  public static Map<String, String> inForce(StrongCoupling coupling) {
    return coupling instanceof LambdaCoupling own
        ? Map.of(
            COUPLING.lambda5().key(),
            String.valueOf(own.lambda5()),
            COUPLING.loops().key(),
            String.valueOf(own.loops()))
        : Map.of();
  }
}
