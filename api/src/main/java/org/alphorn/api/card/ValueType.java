package org.alphorn.api.card;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How the text of a card becomes a value. A scalar is one item and a list is any number of them.
 *
 * @param expected describes the accepted values, in words that can follow "must be"
 * @param reader gives the value of the items, or nothing if they are not accepted
 * @param form what an editor can check without the reader
 */
public record ValueType<T>(String expected, Function<List<String>, Optional<T>> reader, Form form) {
  private static final Pattern ENERGY = Pattern.compile("(?i)(.+)([mgt])ev");

  /** Accepts any text that is not empty, which messages call "a name". */
  public static ValueType<String> text() {
    return text("a name");
  }

  /** Accepts any text that is not empty, which messages describe in the given words. */
  public static ValueType<String> text(String expected) {
    return scalar(
        expected,
        Form.of(Form.Item.TEXT),
        item -> Optional.of(item).filter(name -> !name.isEmpty()));
  }

  /** Accepts true, yes and on, or false, no and off, in any letter case. */
  public static ValueType<Boolean> flag() {
    return scalar(
        "true or false",
        Form.of(Form.Item.FLAG),
        item ->
            switch (item.toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> Optional.of(true);
              case "false", "no", "off" -> Optional.of(false);
              default -> Optional.empty();
            });
  }

  /** Accepts a whole number within inclusive limits, also if it is written as {@code 1e6}. */
  public static ValueType<Integer> integer(int min, int max) {
    return longInteger(min, max).map(Long::intValue);
  }

  public static ValueType<Long> longInteger(long min, long max) {
    return scalar(
        "a whole number from " + min + " to " + max,
        new Form(Form.Item.INTEGER, (double) min, (double) max, List.of(), false),
        item ->
            decimal(item)
                .filter(number -> number.compareTo(BigDecimal.valueOf(min)) >= 0)
                .filter(number -> number.compareTo(BigDecimal.valueOf(max)) <= 0)
                .filter(number -> number.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::longValue));
  }

  public static ValueType<Double> positive() {
    return number().where("a number above 0", value -> value > 0);
  }

  public static ValueType<Double> nonNegative() {
    return number().where("a number, 0 or more", value -> value >= 0);
  }

  /** Accepts any finite number. */
  public static ValueType<Double> number() {
    return scalar(
        "a number",
        Form.of(Form.Item.NUMBER),
        item -> decimal(item).map(BigDecimal::doubleValue).filter(Double::isFinite));
  }

  /** Accepts a constant of an enum, written as {@link #nameOf} gives it, in any letter case. */
  public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
    List<E> choices = List.of(type.getEnumConstants());
    List<String> names = choices.stream().map(ValueType::nameOf).toList();
    return scalar(
        "one of " + String.join(", ", names),
        Form.oneOf(names),
        item -> choices.stream().filter(each -> nameOf(each).equalsIgnoreCase(item)).findFirst());
  }

  /** The card's spelling of a constant: lower case, with hyphens. */
  public static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the type of a list of these values. A single value counts as a list of one. */
  public ValueType<List<T>> list() {
    return new ValueType<>(
        "a list, each item " + expected,
        items -> {
          List<T> values =
              items.stream().flatMap(item -> reader.apply(List.of(item)).stream()).toList();
          return values.size() == items.size() ? Optional.of(values) : Optional.empty();
        },
        form.listed());
  }

  /**
   * Returns this type as an energy in GeV, which may also be written with a unit, as in {@code 13.6
   * TeV}.
   */
  public ValueType<T> inGeV() {
    return new ValueType<>(
        expected,
        items -> reader.apply(items.stream().map(ValueType::withoutUnit).toList()),
        form.holding(Form.Item.ENERGY));
  }

  /** Returns this type narrowed to the values that meet a condition, with a new description. */
  public ValueType<T> where(String expected, Predicate<T> condition) {
    return new ValueType<>(expected, items -> reader.apply(items).filter(condition), form);
  }

  public <U> ValueType<U> map(Function<T, U> conversion) {
    return new ValueType<>(expected, items -> reader.apply(items).map(conversion), form);
  }

  private static <T> ValueType<T> scalar(
      String expected, Form form, Function<String, Optional<T>> reader) {
    return new ValueType<>(
        expected,
        items -> items.size() == 1 ? reader.apply(items.get(0).strip()) : Optional.empty(),
        form);
  }

  private static String withoutUnit(String item) {
    var energy = ENERGY.matcher(item.strip());
    if (!energy.matches()) {
      return item;
    }
    double factor =
        switch (energy.group(2).toLowerCase(Locale.ROOT)) {
          case "m" -> 0.001;
          case "t" -> 1000;
          default -> 1;
        };
    return decimal(energy.group(1).strip())
        .filter(number -> Math.abs(number.scale()) < 1000)
        .map(number -> number.multiply(BigDecimal.valueOf(factor)).toString())
        .orElse(item);
  }

  private static Optional<BigDecimal> decimal(String item) {
    try {
      return Optional.of(
          new BigDecimal(item.replaceAll("(?<=\\d)_(?=\\d)", "").replaceFirst("[dD]", "e")));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
