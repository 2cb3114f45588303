package org.alphorn.kernel.model;

import static org.alphorn.api.card.ValueType.choice;
import static org.alphorn.api.card.ValueType.number;
import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.alphorn.api.model.Particle.TOP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** How the Higgs boson's width and branching ratios are computed. */
  enum HiggsTreatment {
    CORRECTED,
    TREE_LEVEL
  }

  public static final Setting<Boolean> LEPTON_THRESHOLD =
      Setting.of(
              "model.leptonThreshold",
              "Whether the rate of a lepton pair falls towards the threshold of its masses",
              ValueType.flag())
          .byDefault(true);

  public static final Setting<Double> ALPHA_S =
      Setting.of(
          "model.alphaS", "A fixed strong coupling, in place of the running one", positive());

  private static final double ROUNDING = 1e-9;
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
      Setting.of(
          "model.wWidth",
          "Width of the W in GeV, in place of the computed one",
          positive().inGeV());
  private static final Setting<Double> Z_WIDTH =
      Setting.of(
          "model.zWidth",
          "Width of the Z in GeV, in place of the computed one",
          positive().inGeV());

  private static final Setting<Double> HIGGS_WIDTH =
      Setting.of(
          "model.higgsWidth",
          "Width of the Higgs boson in GeV, in place of the computed one",
          positive().inGeV());
  private static final Setting<Double> TOP_WIDTH =
      Setting.of(
          "model.topWidth",
          "Width of an internal top quark in GeV, in place of the computed one",
          positive().inGeV());
  private static final Setting<HiggsTreatment> HIGGS_DECAYS =
      Setting.of(
              "model.higgsDecays",
              "The Higgs boson's width and branching ratios: as in nature, or as in the paper",
              choice(HiggsTreatment.class))
          .byDefault(HiggsTreatment.CORRECTED);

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
        TOP_WIDTH,
        BOTTOM_MASS,
        CHARM_MASS,
        HIGGS_MASS,
        HIGGS_WIDTH,
        HIGGS_DECAYS,
        LEPTON_THRESHOLD,
        CABIBBO_SIN,
        ALPHA_S);
  }

  /** The model of a run, in which the top has no width yet. */
  public static StandardModel read(RunCard card) {
    return read(card, card.get(HIGGS_DECAYS));
  }

  /** The model of bare matrix elements, which are at tree level unless the card says otherwise. */
  public static StandardModel readForPoints(RunCard card) {
    StandardModel model = read(card, card.given(HIGGS_DECAYS).orElse(HiggsTreatment.TREE_LEVEL));
    return card.given(TOP_WIDTH).isPresent() ? withUnstableTop(model, card) : model;
  }

  /** The model with the card's width of the top, or else with that of tree level. */
  public static StandardModel withUnstableTop(StandardModel model, RunCard card) {
    return model.withWidths(Map.of(TOP, card.given(TOP_WIDTH).orElse(new Widths(model).top())));
  }

  private static StandardModel read(RunCard card, HiggsTreatment higgs) {
    Map<Particle, Double> widths = new EnumMap<>(Particle.class);
    card.given(W_WIDTH).ifPresent(width -> widths.put(W_PLUS, width));
    card.given(Z_WIDTH).ifPresent(width -> widths.put(Z, width));
    card.given(HIGGS_WIDTH).ifPresent(width -> widths.put(HIGGS, width));
    StandardModel tree =
        StandardModel.withTreeLevelWidths(
            electroweak(card),
            Map.of(
                TOP,
                card.get(TOP_MASS),
                BOTTOM,
                card.get(BOTTOM_MASS),
                HIGGS,
                card.get(HIGGS_MASS)),
            card.get(CABIBBO_SIN));
    return (higgs == HiggsTreatment.CORRECTED ? tree.withCorrectedHiggsDecays() : tree)
        .withWidths(widths);
  }

  /** The key for the width of a W⁺, Z, top or Higgs boson. */
  public static Setting<Double> width(Particle particle) {
    return switch (particle) {
      case W_PLUS -> W_WIDTH;
      case Z -> Z_WIDTH;
      case TOP -> TOP_WIDTH;
      case HIGGS -> HIGGS_WIDTH;
      default -> throw new IllegalArgumentException("No key sets the width of " + particle);
    };
  }

  /** The model with the card's charm mass, for a process that asks for it. */
  public static StandardModel withMassiveCharm(StandardModel model, RunCard card) {
    return model.withMass(Particle.CHARM, card.get(CHARM_MASS));
  }

  /** The electroweak values in force, whether given or derived, as text by their keys. */
  public static Map<String, String> inForce(StandardModel model) {
    Map<String, String> values = new LinkedHashMap<>();
    implied(model.electroweak())
        .forEach((setting, value) -> values.put(setting.key(), text(value)));
    values.put(W_WIDTH.key(), text(model.width(W_PLUS)));
    values.put(Z_WIDTH.key(), text(model.width(Z)));
    values.put(HIGGS_WIDTH.key(), text(model.width(HIGGS)));
    values.put(TOP_WIDTH.key(), text(new Widths(model).top()));
    // A particle without an open decay has no width that a card could give.
    values.values().removeIf("0"::equals);
    return values;
  }

  private static Electroweak electroweak(RunCard card) {
    double wMass = card.get(W_MASS);
    double zMass = card.get(Z_MASS);
    double fermiConstant = card.get(FERMI_CONSTANT);
    double sinSquared = card.get(SIN_SQUARED);
    double alphaEm = card.get(ALPHA_EM);
    Electroweak electroweak =
        switch (card.get(SCHEME)) {
          case ALPHA_GF_SIN -> Electroweak.fromAlphaFermiSin(alphaEm, fermiConstant, sinSquared);
          case MW_GF_SIN -> Electroweak.fromWMassFermiSin(wMass, fermiConstant, sinSquared);
          case MZ_ALPHA_SIN -> Electroweak.fromZMassAlphaSin(zMass, alphaEm, sinSquared);
          case MW_MZ_GF -> Electroweak.fromMassesFermi(wMass, zMass, fermiConstant);
        };
    if (electroweak.sinSquared() <= 0) {
      throw new BadInputException(
          (card.given(W_MASS).isPresent() ? W_MASS : Z_MASS).key(),
          "model.wMass is %s, but must lie below model.zMass, %s.".formatted(wMass, zMass),
          List.of(W_MASS.key(), Z_MASS.key()));
    }
    refuseContradictions(card, electroweak);
    return electroweak;
  }

  /** A derived value may be given as it comes out, so that a resolved card can be run again. */
  private static void refuseContradictions(RunCard card, Electroweak electroweak) {
    List<Problem> problems = new ArrayList<>();
    implied(electroweak)
        .forEach(
            (setting, value) -> {
              if (Math.abs(card.given(setting).orElse(value) / value - 1) > ROUNDING) {
                problems.add(
                    new Problem(
                        setting.key(),
                        "The scheme %s derives %s, as %s. Remove it, or choose another model.electroweakScheme."
                            .formatted(
                                ValueType.nameOf(card.get(SCHEME)), setting.key(), text(value)),
                        List.of(SCHEME.key())));
              }
            });
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  private static Map<Setting<Double>, Double> implied(Electroweak electroweak) {
    Map<Setting<Double>, Double> values = new LinkedHashMap<>();
    values.put(W_MASS, electroweak.wMass());
    values.put(Z_MASS, electroweak.zMass());
    values.put(FERMI_CONSTANT, electroweak.fermiConstant());
    values.put(SIN_SQUARED, electroweak.sinSquared());
    values.put(ALPHA_EM, electroweak.alphaEm());
    return values;
  }

  /** A value as text, without the last digits, which only hold rounding. */
  private static String text(double value) {
    return new BigDecimal(value, new MathContext(13)).stripTrailingZeros().toPlainString();
  }

  private static Setting<Double> mass(String key, String particle, double byDefault) {
    return Setting.of("model." + key, "Mass of the " + particle + ", in GeV", positive().inGeV())
        .byDefault(byDefault);
  }
}
