package org.alphorn.kernel.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.process.UserCuts;
import org.alphorn.kernel.expression.Expression;
import org.alphorn.kernel.subprocess.FinalState;

/**
 * What the user adds to a process: cuts, a scale and a bias.
 *
 * @param cuts the process's own, then those of plugins and expressions
 */
public record UserOptions(
    List<Cut> cuts,
    List<Expression> conditions,
    Optional<Expression> scale,
    Optional<Expression> bias) {
  private static final Setting<List<String>> CUTS =
      Setting.of(
          "cuts.expressions",
          "Conditions that every event must meet",
          ValueType.text("a condition, such as pt(jet[1]) > 100").list());
  private static final Setting<String> BIAS =
      Setting.of(
          "bias",
          "Makes events this much more frequent, and their weights this much smaller",
          ValueType.text("an expression, such as pt(jet[1])^4"));

  public static List<Setting<?>> settings() {
    return List.of(CUTS, BIAS);
  }

  public static UserOptions read(
      RunCard card, ProcessDefinition process, List<UserCuts> plugins, Parameters model) {
    List<Expression> conditions =
        card.given(CUTS).orElse(List.of()).stream()
            .map(text -> new Expression(CUTS.key(), text))
            .toList();
    List<Cut> cuts = new ArrayList<>(process.cuts());
    plugins.forEach(plugin -> cuts.addAll(plugin.cuts(card, model)));
    conditions.forEach(condition -> cuts.add(condition.asCut()));
    return new UserOptions(
        List.copyOf(cuts),
        conditions,
        expression(card, ScaleSettings.EXPRESSION),
        expression(card, BIAS));
  }

  public boolean isBeamSymmetric() {
    return cuts.stream().allMatch(Cut::isBeamSymmetric)
        && Stream.concat(scale.stream(), bias.stream()).allMatch(Expression::isBeamSymmetric);
  }

  /**
   * Whether the user's cuts, scale or bias may tell decay flavours apart, which the cuts of a
   * process never do.
   */
  public boolean seesFlavours(ProcessDefinition process) {
    return cuts.size() > process.cuts().size()
        || Stream.concat(scale.stream(), bias.stream()).anyMatch(Expression::seesDecays);
  }

  public void requireParticles(List<FinalState> states, int jets) {
    conditions.forEach(
        condition ->
            condition.requireParticles(
                maxMultiplicity(states, jets, true),
                "Remove it, or say what such events do, as in count(jet) < 2 or pt(jet[2]) > 50."));
    Stream.concat(scale.stream(), bias.stream())
        .forEach(
            each ->
                each.requireParticles(
                    maxMultiplicity(states, jets, false),
                    "Name only particles of the matrix element, which comes before the decays."));
  }

  private static Optional<Expression> expression(RunCard card, Setting<String> setting) {
    return card.given(setting).map(text -> new Expression(setting.key(), text));
  }

  private static Expression.MaxMultiplicity maxMultiplicity(
      List<FinalState> states, int jets, boolean decayed) {
    return species ->
        states.stream()
            .mapToInt(state -> state.maxMultiplicity(species, jets, decayed))
            .max()
            .orElse(0);
  }
}
