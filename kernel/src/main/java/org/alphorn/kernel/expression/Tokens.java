package org.alphorn.kernel.expression;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words, numbers and signs of an expression, read from left to right. */
final class Tokens {
  /** A text that is no expression. */
  static final class SyntaxError extends RuntimeException {
    SyntaxError(String causeAndCure) {
      super(causeAndCure);
    }
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          "(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?|[a-zA-Z]\\w*|[<>=!]=|&&|\\|\\||\\*\\*|\\S");

  /** This bounds the depth of the parser's calls, and of the terms'. */
  private static final int MAX_TOKENS = 400;

  private final List<MatchResult> tokens;
  private int next;

  Tokens(String text) {
    tokens = TOKEN.matcher(text).results().limit(MAX_TOKENS + 1).toList();
    if (tokens.size() > MAX_TOKENS) {
      throw new SyntaxError(
          "It has more than " + MAX_TOKENS + " words, numbers and signs. Shorten it.");
    }
  }

  /** The next token, which is not consumed; empty at the end. */
  String peek() {
    return next < tokens.size() ? tokens.get(next).group() : "";
  }

  String take() {
    String token = peek();
    next++;
    return token;
  }

  /** Consumes the next token if it is among these. */
  boolean skip(String... wanted) {
    boolean found = Stream.of(wanted).anyMatch(peek()::equalsIgnoreCase);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String sign) {
    if (!skip(sign)) {
      throw unexpected("\"" + sign + "\"");
    }
  }

  SyntaxError unexpected(String wanted) {
    return new SyntaxError(
        peek().isEmpty()
            ? "It ends too early. Add " + wanted + "."
            : "It has \"%s\" at character %d. Put %s there."
                .formatted(peek(), tokens.get(next).start() + 1, wanted));
  }
}
