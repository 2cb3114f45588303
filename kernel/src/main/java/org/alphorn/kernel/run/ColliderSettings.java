package org.alphorn.kernel.run;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.integer;
import static org.alphorn.api.card.ValueType.number;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.card.ValueType.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.kernel.pdf.Cteq5l;
import org.alphorn.kernel.pdf.PartonDensities;
import org.alphorn.kernel.pdf.StrongCoupling;
import org.alphorn.kernel.process.Beams;

/** The card's keys for the beams, their parton densities, and the coupling that goes with those. */
final class ColliderSettings {
  enum Collision {
    PP,
    PPBAR
  }

  private static final double DEFAULT_SQRT_S = 13_600;

  private static final Setting<Collision> TYPE =
      Setting.of("beams.type", "What collides", choice(Collision.class)).byDefault(Collision.PP);
  private static final Setting<Double> SQRT_S =
      Setting.of("beams.sqrtS", "Collision energy in GeV; 13600 by default", positive());
  private static final Setting<List<Double>> ENERGIES =
      Setting.of(
          "beams.energies",
          "Energies in GeV of the beams along +z and -z, in place of sqrtS",
          positive().list().where("two numbers above 0, such as [7000, 4000]", e -> e.size() == 2));
  private static final Setting<String> PDF =
      Setting.of(
              "pdf",
              "Parton densities",
              text()
                  .where(
                      "cteq5l (or 5, its number in ALPGEN)", name -> name.matches("(?i)cteq5l|5")))
          .byDefault("cteq5l");
  private static final Setting<Double> LAMBDA =
      Setting.of(
          "model.lambda5",
          "Five-flavour Lambda of alpha_s in GeV, in place of the PDF's",
          number().where("a number above 0, up to 0.5", value -> value > 0 && value <= 0.5));
  private static final Setting<Integer> LOOPS =
      Setting.of(
          "model.alphaSLoops", "Loop order of alpha_s, in place of the PDF's", integer(1, 2));

  private ColliderSettings() {}

  static List<Setting<?>> all() {
    return List.of(TYPE, SQRT_S, ENERGIES, PDF, LAMBDA, LOOPS);
  }

  /** Notes the value in force where the card leaves it open. */
  static Beams beams(RunCard card, Map<String, String> derived) {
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
  static String energyKey(RunCard card) {
    return (card.given(ENERGIES).isPresent() ? ENERGIES : SQRT_S).key();
  }

  static PartonDensities densities() {
    return Cteq5l.compute();
  }

  static StrongCoupling coupling(
      RunCard card, PartonDensities densities, Map<String, String> derived) {
    var coupling =
        new StrongCoupling(
            card.given(LAMBDA).orElse(densities.coupling().lambda5()),
            card.given(LOOPS).orElse(densities.coupling().loops()));
    derived.put(LAMBDA.key(), String.valueOf(coupling.lambda5()));
    derived.put(LOOPS.key(), String.valueOf(coupling.loops()));
    return coupling;
  }
}
