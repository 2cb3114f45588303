package org.alphorn.kernel.histogram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.model.Parameters;
import org.alphorn.kernel.expression.Expression;

/** The user's histograms: those of the card's {@code histograms}, and those of analyses. */
public final class HistogramSettings {
  private static final String GROUP = "histograms";
  private static final int MAX_BINS = 1000;
  private static final int DEFAULT_BINS = 40;

  private static final Setting<String> VALUE =
      Setting.of(
          GROUP + ".*.value",
          "What a histogram of that name counts",
          ValueType.text("an expression, such as mass(jet[1], jet[2])"));
  private static final Setting<List<Double>> EDGES =
      Setting.of(
          GROUP + ".*.range",
          "Its two ends, or all edges of its bins",
          ValueType.number()
              .list()
              .where(
                  "two or more rising numbers, such as [0, 500]",
                  edges -> Observable.areEdges(edges) && edges.size() <= MAX_BINS + 1));
  private static final Setting<Integer> BINS =
      Setting.of(
          GROUP + ".*.bins",
          "Its equal bins between two ends; " + DEFAULT_BINS + " by default",
          ValueType.integer(1, MAX_BINS));
  private static final Setting<String> TITLE =
      Setting.of(
          GROUP + ".*.title",
          "The title of its axis; by default the expression",
          ValueType.text("any text"));

  private HistogramSettings() {}

  public static List<Setting<?>> settings() {
    return List.of(VALUE, EDGES, BINS, TITLE);
  }

  public static List<Observable> read(RunCard card, List<Analysis> analyses, Parameters model) {
    List<Observable> observables = new ArrayList<>();
    card.names(GROUP).forEach(name -> observables.add(read(card, name)));
    analyses.forEach(analysis -> observables.addAll(analysis.book(card, model)));
    Set<String> names = new HashSet<>();
    for (Observable observable : observables) {
      if (!names.add(observable.name())) {
        throw new BadInputException(
            "",
            "Two histograms are called "
                + observable.name()
                + ". Rename one, or drop its analysis.");
      }
    }
    return List.copyOf(observables);
  }

  /**
   * Returns warnings for the card's histograms that need a particle which no event has, and so stay
   * empty.
   */
  public static List<String> warnings(RunCard card, Expression.MaxMultiplicity maxMultiplicity) {
    List<String> warnings = new ArrayList<>();
    for (String name : card.names(GROUP)) {
      Setting<String> value = VALUE.named(name);
      try {
        new Expression(value.key(), card.get(value))
            .requireParticles(
                maxMultiplicity, "Remove it, or choose jets and decays that give such particles.");
      } catch (BadInputException absent) {
        warnings.add(
            "The histogram " + name + " stays empty: " + absent.problems().get(0).message());
      }
    }
    return warnings;
  }

  private static Observable read(RunCard card, String name) {
    Setting<String> value = VALUE.named(name);
    String text = card.get(value);
    List<Double> edges = card.get(EDGES.named(name));
    Optional<Integer> bins = card.given(BINS.named(name));
    if (!Observable.isName(name)) {
      throw new BadInputException(
          value.key(),
          "A histogram is called \""
              + name
              + "\". Name it with letters, digits, - and _; its title may be any text.");
    } else if (edges.size() > 2 && bins.isPresent()) {
      throw new BadInputException(
          BINS.named(name).key(),
          "The range of " + name + " has all its edges already. Remove its bins.");
    }
    edges =
        edges.size() > 2
            ? edges
            : Observable.bins(bins.orElse(DEFAULT_BINS), edges.get(0), edges.get(1));
    if (!Observable.areEdges(edges)) {
      throw new BadInputException(
          EDGES.named(name).key(),
          "The range of " + name + " cannot be cut into such bins. Choose other ends.");
    }
    var expression = new Expression(value.key(), text);
    return Observable.of(
        name,
        card.given(TITLE.named(name)).orElse(text),
        edges,
        event -> expression.orNaN(event.view()));
  }
}
