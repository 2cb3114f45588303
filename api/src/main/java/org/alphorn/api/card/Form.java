package org.alphorn.api.card;

import java.util.List;

/**
 * The outward shape of a setting's values. A value of this form may still be refused.
 *
 * @param least of a whole number; infinite for other items
 * @param choices all that a text can be, or empty if that is open
 */
public record Form(Item item, double least, double most, List<String> choices, boolean list) {
  /** What a lone value, or each item of a list, is. */
  public enum Item {
    TEXT,
    FLAG,
    INTEGER,
    NUMBER,
    /** A number, or one with a unit. */
    ENERGY
  }

  public Form {
    choices = List.copyOf(choices);
  }

  public static Form of(Item item) {
    return oneOf(List.of()).holding(item);
  }

  public static Form oneOf(List<String> choices) {
    return new Form(Item.TEXT, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, choices, false);
  }

  Form holding(Item other) {
    return new Form(other, least, most, choices, list);
  }

  Form listed() {
    return new Form(item, least, most, choices, true);
  }
}
