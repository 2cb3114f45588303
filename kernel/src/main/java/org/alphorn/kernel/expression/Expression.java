package org.alphorn.kernel.expression;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.process.Cut;
import org.alphorn.kernel.subprocess.Species;

/** The expression under one card key. Safe for many threads. */
public final class Expression {
  /** How many particles of some species an event of the run can have at most. */
  public interface MaxMultiplicity {
    int max(Predicate<Species> species);
  }

  private final String key;
  private final String text;
  private final Term term;
  private final Set<Role> roles;
  private final List<RankedParticles> needed;

  /**
   * Compiles the text of a card key.
   *
   * @throws BadInputException if it is no expression
   */
  public Expression(String key, String text) {
    this.key = key;
    this.text = text;
    try {
      var parser = new Parser(text);
      term = parser.whole;
      roles =
          parser.named.stream()
              .map(selection -> selection.kind().role)
              .collect(Collectors.toUnmodifiableSet());
      needed = List.copyOf(parser.needed);
    } catch (Tokens.SyntaxError fault) {
      throw new BadInputException(
          key, "%s is \"%s\", which is no expression. %s".formatted(key, text, fault.getMessage()));
    }
  }

  public String text() {
    return text;
  }

  Set<Role> roles() {
    return roles;
  }

  /** The value for an event; NaN if it depends on a particle that the event lacks. */
  public double of(EventView event) {
    try {
      return term.value().applyAsDouble(event);
    } catch (Term.Undefined undefined) {
      throw refusal(
          "takes " + undefined.getMessage() + " in some events. Mend it, or cut those away.");
    }
  }

  /** The value as a scale or a bias, which must be positive and finite in every event. */
  public double positiveOf(EventView event) {
    double value = of(event);
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(
          Double.isNaN(value)
              ? "names a particle that some events lack. Use ht or count, which do without it."
              : "is "
                  + value
                  + " in some events. Keep it finite and above 0, as with max(1, ...).");
    }
    return value;
  }

  /**
   * The value for a histogram. Arithmetic without a result gives NaN too, since a histogram should
   * not stop a run.
   */
  public double orNaN(EventView event) {
    try {
      return term.value().applyAsDouble(event);
    } catch (Term.Undefined undefined) {
      return Double.NaN;
    }
  }

  /** Whether the expression names what a boson may decay to. */
  public boolean seesDecays() {
    return Stream.of(Role.LEPTON, Role.NEUTRINO, Role.DECAY_QUARK).anyMatch(roles::contains);
  }

  public boolean isBeamSymmetric() {
    return term.parity() == Term.Parity.EVEN;
  }

  /** The cut that keeps the events where it holds or, like the standard cuts, has no value. */
  public Cut asCut() {
    if (!term.condition()) {
      throw refusal("is a number, not a condition. Compare it, as in pt(jet[1]) > 100.");
    }
    return new Condition(this);
  }

  /** Refuses an expression that needs a particle which no event has, and so would never act. */
  public void requireParticles(MaxMultiplicity multiplicity, String cure) {
    for (RankedParticles selection : needed) {
      int max =
          multiplicity.max(species -> selection.kind().includes(species.role(), species.pdg()));
      if (max < Math.max(1, selection.rank())) {
        throw refusal(
            "names %s, but sees %s. %s"
                .formatted(
                    selection,
                    max == 0 ? "none in this process" : "at most " + max + " in this process",
                    selection.kind().role == Role.BOSON && max == 0
                        ? "Write an off-shell boson as its products, as in pt(lepton, neutrino)."
                        : cure));
      }
    }
  }

  private BadInputException refusal(String causeAndCure) {
    return new BadInputException(key, "%s is \"%s\", which %s".formatted(key, text, causeAndCure));
  }
}
