package org.alphorn.kernel.config;

import static org.alphorn.api.card.ValueType.positive;
import static org.alphorn.api.card.ValueType.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.Scale;
import org.alphorn.kernel.expression.Expression;
import org.alphorn.kernel.trial.TrialPhysics;

/** The card's {@code scale} keys. */
public final class ScaleSettings {
  private static final Setting<Double> FACTOR =
      Setting.of("scale.factor", "Multiplies the scale Q", positive()).byDefault(1.0);

  private static final Setting<Double> RENORMALISATION =
      Setting.of("scale.renormalisationFactor", "The scale of alpha_s over Q", positive())
          .byDefault(1.0);
  private static final Setting<Double> FACTORISATION =
      Setting.of("scale.factorisationFactor", "The scale of the PDFs over Q", positive())
          .byDefault(1.0);

  private static final String FIXED = "fixed";
  private static final Setting<String> CHOICE =
      Setting.of("scale.choice", "The scale's formula: fixed, or one of the process's", text());
  private static final Setting<Double> VALUE =
      Setting.of("scale.value", "The fixed scale Q, in GeV", positive().inGeV());

  static final Setting<String> EXPRESSION =
      Setting.of(
          "scale.expression",
          "The scale Q in GeV, in place of a named choice",
          text("an expression, such as ht(jet) / 2"));
  private static final String WRITTEN = "expression";

  private ScaleSettings() {}

  public static List<Setting<?>> all() {
    return List.of(CHOICE, VALUE, EXPRESSION, FACTOR, RENORMALISATION, FACTORISATION);
  }

  /**
   * Returns the scales to choose from: the card's expression if it has one, or else the process's.
   */
  public static Map<String, Scale> offered(
      RunCard card, ProcessDefinition process, Optional<Expression> written) {
    if (written.isEmpty()) {
      return process.scales();
    }
    if (card.given(VALUE).isPresent()
        || !card.given(CHOICE).orElse(WRITTEN).equalsIgnoreCase(WRITTEN)) {
      throw new BadInputException(
          EXPRESSION.key(),
          "scale.expression takes the place of a choice and a value. Give it or them.");
    }
    Expression scale = written.get();
    return Map.of(
        WRITTEN,
        Scale.squared(
            event -> {
              double q = scale.positiveOf(event);
              return q * q;
            }));
  }

  /** Chooses among a process's scales, and notes the choice in force. */
  public static TrialPhysics.Scales read(
      RunCard card, Map<String, Scale> offered, double minScale, Map<String, String> derived) {
    return new TrialPhysics.Scales(
        formula(card, offered, minScale, derived),
        card.get(FACTOR),
        card.get(RENORMALISATION),
        card.get(FACTORISATION));
  }

  private static Scale formula(
      RunCard card, Map<String, Scale> offered, double minScale, Map<String, String> derived) {
    Optional<Double> value = card.given(VALUE);
    String choice =
        card.given(CHOICE).orElse(value.isPresent() ? FIXED : offered.keySet().iterator().next());
    derived.put(CHOICE.key(), choice);
    if (choice.equalsIgnoreCase(FIXED)) {
      return fixed(
          value,
          card.get(FACTOR) * Math.min(card.get(RENORMALISATION), card.get(FACTORISATION)),
          minScale);
    }
    Scale scale =
        offered.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(choice))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        CHOICE.key(),
                        "scale.choice is \"%s\", but for this final state must be one of %s, fixed."
                            .formatted(choice, String.join(", ", offered.keySet()))));
    if (value.isPresent()) {
      throw new BadInputException(
          VALUE.key(),
          "scale.value has no effect with the choice %s. Remove it, or set scale.choice to fixed."
              .formatted(choice),
          List.of(CHOICE.key()));
    }
    return scale;
  }

  private static Scale fixed(Optional<Double> given, double factor, double minScale) {
    double value =
        given.orElseThrow(
            () ->
                new BadInputException(
                    CHOICE.key(),
                    "A fixed scale needs scale.value. Add it, in GeV.",
                    List.of(VALUE.key())));
    if (value * factor < minScale) {
      throw new BadInputException(
          VALUE.key(),
          "The scale is %s GeV, too near Lambda for alpha_s and the PDF. Make it %s GeV or more."
              .formatted(value * factor, minScale));
    }
    return (block, scaleSquared) -> Arrays.fill(scaleSquared, 0, block.size(), value * value);
  }
}
