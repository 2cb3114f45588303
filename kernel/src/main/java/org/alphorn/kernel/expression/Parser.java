package org.alphorn.kernel.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.alphorn.api.model.Particle;
import org.apache.commons.math3.util.FastMath;

/** Recursive descent, with one method for each level of precedence, the loosest first. */
final class Parser {
  private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

  /** All particles that the expression names. */
  final List<RankedParticles> named = new ArrayList<>();

  /**
   * The particles without which the expression may have no value. Empty if it uses {@code count},
   * since it then expects some to be absent.
   */
  final List<RankedParticles> needed = new ArrayList<>();

  final Term whole;
  private final Tokens tokens;
  private boolean counts;

  Parser(String text) {
    tokens = new Tokens(text);
    whole = either();
    if (!tokens.peek().isEmpty()) {
      throw tokens.unexpected("an operator such as *, ==, > or and");
    }
    if (counts) {
      needed.clear();
    }
  }

  private Term either() {
    Term term = both();
    while (tokens.skip("or", "||")) {
      term = truth(term).joined(truth(both()), 1);
    }
    return term;
  }

  private Term both() {
    Term term = negation();
    while (tokens.skip("and", "&&")) {
      term = truth(term).joined(truth(negation()), 0);
    }
    return term;
  }

  private Term negation() {
    if (!tokens.skip("not", "!")) {
      return comparison();
    }
    Term term = truth(negation());
    return term.map("not", x -> 1 - x, term.parity()).asCondition();
  }

  /** As on paper, {@code a < x < b} is two comparisons. */
  private Term comparison() {
    Term left = sum();
    List<Term> links = new ArrayList<>();
    while (COMPARISONS.contains(tokens.peek())) {
      String sign = tokens.take();
      Term right = sum();
      links.add(
          left.with(right, sign, compare(sign), left.parity().ofAnyWith(right.parity()))
              .asCondition());
      left = right;
    }
    return links.stream().reduce((a, b) -> a.joined(b, 0)).orElse(left);
  }

  private Term sum() {
    Term term = product();
    while (tokens.peek().matches("[-+]")) {
      String sign = tokens.take();
      Term next = product();
      term =
          term.with(
              next,
              sign,
              sign.equals("+") ? (x, y) -> x + y : (x, y) -> x - y,
              term.parity().ofSumWith(next.parity()));
    }
    return term;
  }

  private Term product() {
    Term term = signed();
    while (tokens.peek().matches("[*/]")) {
      String sign = tokens.take();
      Term next = signed();
      term =
          term.with(
              next,
              sign,
              sign.equals("*") ? (x, y) -> x * y : (x, y) -> x / y,
              term.parity().ofProductWith(next.parity()));
    }
    return term;
  }

  private Term signed() {
    if (tokens.skip("-")) {
      Term term = signed();
      return term.map("-", x -> -x, term.parity());
    }
    tokens.skip("+");
    Term base = atom();
    if (!tokens.skip("^", "**")) {
      return base;
    }
    Term exponent = signed();
    return base.with(exponent, "^", FastMath::pow, base.parity().ofAnyWith(exponent.parity()));
  }

  private Term atom() {
    if (tokens.skip("(")) {
      return closed(either());
    }
    if (tokens.skip("pi")) {
      return Term.constant(Math.PI);
    }
    if (tokens.peek().matches("\\.?\\d.*")) {
      return Term.constant(Double.parseDouble(tokens.take().replaceFirst("[dD]", "e")));
    }
    if (!tokens.peek().matches("[a-zA-Z]\\w*")) {
      throw tokens.unexpected("a number, a function or a bracket");
    }
    String word = tokens.take();
    return Measure.called(word).map(this::measure).orElseGet(() -> function(word));
  }

  private Term function(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "abs" -> {
        Term term = argument();
        yield term.map(word, Math::abs, term.parity().ofProductWith(term.parity()));
      }
      case "sqrt" -> unary(word, Math::sqrt);
      case "exp" -> unary(word, FastMath::exp);
      case "log" -> unary(word, FastMath::log);
      case "cos" -> unary(word, FastMath::cos);
      case "min" -> extreme(word, Math::min);
      case "max" -> extreme(word, Math::max);
      default ->
          throw new Tokens.SyntaxError(
              ParticleSelector.called(word).isPresent()
                  ? "%s is a particle, not a number. Measure it, as in pt(%1$s[1]).".formatted(word)
                  : "There is no function \"%s\". Use one of %s, abs, sqrt, exp, log, cos, min, max."
                      .formatted(word, Measure.words()));
    };
  }

  private Term unary(String word, DoubleUnaryOperator function) {
    Term term = argument();
    return term.map(word, function, term.parity().ofAnyWith(term.parity()));
  }

  private Term extreme(String word, DoubleBinaryOperator function) {
    return arguments(this::either).stream()
        .reduce((a, b) -> a.with(b, word, function, a.parity().ofAnyWith(b.parity())))
        .orElseThrow();
  }

  private Term measure(Measure measure) {
    List<RankedParticles> selections = arguments(this::selection);
    if (measure.arguments > 0 && selections.size() != measure.arguments) {
      throw new Tokens.SyntaxError(
          "%s is between two particles. Write it as %1$s(jet[1], jet[2]).".formatted(measure.word));
    }
    if (measure.arguments > 0
        && selections.contains(new RankedParticles(ParticleSelector.JET, 0))) {
      throw new Tokens.SyntaxError(
          "%s would take the sum of all jets. Name one, as in jet[1].".formatted(measure.word));
    }
    if (measure == Measure.CHARGE
        && selections.stream()
            .anyMatch(selection -> selection.kind().role.pdgOf(Particle.UP) == 0)) {
      throw new Tokens.SyntaxError(
          "Jets, neutrinos and quarks from decays have no flavour yet. Take the charge of others.");
    }
    named.addAll(selections);
    needed.addAll(measure.isTotal() ? List.of() : selections);
    counts |= measure == Measure.COUNT;
    return measure.of(selections);
  }

  private RankedParticles selection() {
    ParticleSelector kind =
        ParticleSelector.called(tokens.peek())
            .orElseThrow(() -> tokens.unexpected("a particle (" + ParticleSelector.words() + ")"));
    tokens.take();
    if (!tokens.skip("[")) {
      return new RankedParticles(kind, 0);
    }
    if (!tokens.peek().matches("[1-9]\\d?")) {
      throw tokens.unexpected("a rank, counted from 1 by falling pT,");
    }
    var selection = new RankedParticles(kind, Integer.parseInt(tokens.take()));
    tokens.expect("]");
    return selection;
  }

  private Term argument() {
    tokens.expect("(");
    return closed(either());
  }

  private <T> List<T> arguments(Supplier<T> each) {
    List<T> items = new ArrayList<>();
    tokens.expect("(");
    do {
      items.add(each.get());
    } while (tokens.skip(","));
    return closed(items);
  }

  private <T> T closed(T contents) {
    tokens.expect(")");
    return contents;
  }

  private static Term truth(Term term) {
    if (!term.condition()) {
      throw new Tokens.SyntaxError(
          "and, or and not take conditions. Compare each number with something.");
    }
    return term;
  }

  private static DoubleBinaryOperator compare(String sign) {
    return switch (sign) {
      case "<" -> (x, y) -> x < y ? 1 : 0;
      case "<=" -> (x, y) -> x <= y ? 1 : 0;
      case ">" -> (x, y) -> x > y ? 1 : 0;
      case ">=" -> (x, y) -> x >= y ? 1 : 0;
      case "==" -> (x, y) -> x == y ? 1 : 0;
      default -> (x, y) -> x != y ? 1 : 0;
    };
  }
}
