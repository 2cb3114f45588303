package org.alphorn.api.card;

import java.util.List;

/**
 * The form of a setting's values, as far as an editor can check it. A value of this form may still
 * be refused.
 *
 * @param least the minimum of a whole number; negative infinity for other items
 * @param most the maximum of a whole number; infinity for other items
 * @param choices the texts that are allowed, or empty if they are not a fixed set
 * @param list whether the value is a list of items
 */
public record Form(Item item, double least, double most, List<String> choices, boolean list) {
  /** The type of a single value, or of each item of a list. */
  public enum Item {
    TEXT,
    FLAG,
    INTEGER,
    NUMBER,
    /** A number in GeV, or a number followed by a unit. */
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
