package org.alphorn.kernel.model;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.number;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.BadInputException.Problem;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Particle;

/** The card's {@code model} keys. The electroweak defaults are the paper's. */
public final class ModelSettings {
  /** Which three electroweak parameters are inputs, in the order of the paper's {@code iewopt}. */
  enum Scheme {
    ALPHA_GF_SIN,
    MW_GF_SIN,
    MZ_ALPHA_SIN,
    MW_MZ_GF
  }

  public static final Setting<Double> ALPHA_S =
      Setting.of(
          "model.alphaS", "A fixed strong coupling, in place of the running one", positive());

  private static final ValueType<Double> FRACTION =
      number().where("a number between 0 and 1", value -> value > 0 && value < 1);
  private static final Setting<Scheme> SCHEME =
      Setting.of(
              "model.electroweakScheme",
              "Which electroweak parameters are inputs",
              choice(Scheme.class))
          .byDefault(Scheme.MW_MZ_GF);
  private static final Setting<Double> W_MASS = mass("wMass", "W", 80.41);
  private static final Setting<Double> Z_MASS = mass("zMass", "Z", 91.188);
  private static final Setting<Double> TOP_MASS = mass("topMass", "top quark", 172.5);
  private static final Setting<Double> BOTTOM_MASS = mass("bottomMass", "bottom quark", 4.75);
  private static final Setting<Double> CHARM_MASS =
      mass("charmMass", "charm quark of a massive pair", 1.5);
  private static final Setting<Double> HIGGS_MASS = mass("higgsMass", "Higgs boson", 125);
  private static final Setting<Double> FERMI_CONSTANT =
      Setting.of("model.fermiConstant", "Fermi's constant, in 1/GeV^2", positive())
          .byDefault(1.16639e-5);
  private static final Setting<Double> SIN_SQUARED =
      Setting.of("model.sinSquaredWeakAngle", "sin^2 of the weak mixing angle", FRACTION)
          .byDefault(0.231);
  private static final Setting<Double> ALPHA_EM =
      Setting.of("model.alphaEm", "The fine-structure constant", FRACTION).byDefault(1 / 128.89);
  private static final Setting<Double> CABIBBO_SIN =
      Setting.of(
              "model.cabibboSin",
              "Sine of the Cabibbo angle",
              number().where("a number from 0 to 1", value -> value >= 0 && value <= 1))
          .byDefault(Math.sqrt(0.05));
  private static final Setting<Double> W_WIDTH =
      Setting.of("model.wWidth", "Width of the W in GeV, in place of the computed one", positive());
  private static final Setting<Double> Z_WIDTH =
      Setting.of("model.zWidth", "Width of the Z in GeV, in place of the computed one", positive());

  private ModelSettings() {}

  public static List<Setting<?>> all() {
    return List.of(
        SCHEME,
        W_MASS,
        Z_MASS,
        FERMI_CONSTANT,
        SIN_SQUARED,
        ALPHA_EM,
        W_WIDTH,
        Z_WIDTH,
        TOP_MASS,
        BOTTOM_MASS,
        CHARM_MASS,
        HIGGS_MASS,
        CABIBBO_SIN,
        ALPHA_S);
  }

  public static StandardModel read(RunCard card) {
    Map<Particle, Double> widths = new EnumMap<>(Particle.class);
    card.given(W_WIDTH).ifPresent(width -> widths.put(W_PLUS, width));
    card.given(Z_WIDTH).ifPresent(width -> widths.put(Z, width));
    return StandardModel.withTreeLevelWidths(
            electroweak(card),
            Map.of(
                TOP,
                card.get(TOP_MASS),
                BOTTOM,
                card.get(BOTTOM_MASS),
                HIGGS,
                card.get(HIGGS_MASS)),
            card.get(CABIBBO_SIN))
        .withWidths(widths);
  }

  /** The model with the card's charm mass, for a process that asks for it. */
  public static StandardModel withMassiveCharm(StandardModel model, RunCard card) {
    Map<Particle, Double> masses = new EnumMap<>(model.masses());
    masses.put(Particle.CHARM, card.get(CHARM_MASS));
    return new StandardModel(model.electroweak(), masses, model.widths(), model.cabibboSin());
  }

  private static Electroweak electroweak(RunCard card) {
    double wMass = card.get(W_MASS);
    double zMass = card.get(Z_MASS);
    double fermiConstant = card.get(FERMI_CONSTANT);
    double sinSquared = card.get(SIN_SQUARED);
    double alphaEm = card.get(ALPHA_EM);
    return switch (card.get(SCHEME)) {
      case ALPHA_GF_SIN -> {
        refuseDerived(card, W_MASS, Z_MASS);
        yield Electroweak.fromAlphaFermiSin(alphaEm, fermiConstant, sinSquared);
      }
      case MW_GF_SIN -> {
        refuseDerived(card, Z_MASS, ALPHA_EM);
        yield Electroweak.fromWMassFermiSin(wMass, fermiConstant, sinSquared);
      }
      case MZ_ALPHA_SIN -> {
        refuseDerived(card, W_MASS, FERMI_CONSTANT);
        yield Electroweak.fromZMassAlphaSin(zMass, alphaEm, sinSquared);
      }
      case MW_MZ_GF -> {
        refuseDerived(card, SIN_SQUARED, ALPHA_EM);
        if (wMass >= zMass) {
          throw new BadInputException(
              (card.given(W_MASS).isPresent() ? W_MASS : Z_MASS).key(),
              "model.wMass is %s, but must lie below model.zMass, %s.".formatted(wMass, zMass));
        }
        yield Electroweak.fromMassesFermi(wMass, zMass, fermiConstant);
      }
    };
  }

  /** A value at its default is let through, so that a resolved card can be run again. */
  private static void refuseDerived(RunCard card, Setting<Double> first, Setting<Double> second) {
    String scheme = ValueType.nameOf(card.get(SCHEME));
    List<Problem> problems =
        Stream.of(first, second)
            .filter(setting -> !card.get(setting).equals(setting.defaultValue().orElseThrow()))
            .map(
                setting ->
                    new Problem(
                        setting.key(),
                        ("%s has no effect, because the scheme %s derives it. Remove it, or choose"
                                + " another model.electroweakScheme.")
                            .formatted(setting.key(), scheme)))
            .toList();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  private static Setting<Double> mass(String key, String particle, double byDefault) {
    return Setting.of("model." + key, "Mass of the " + particle + ", in GeV", positive())
        .byDefault(byDefault);
  }
}
