package org.alphorn.plugins.alpgen;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a card from values with dotted keys, and writes it as nested YAML in the order in which
 * they were put.
 */
final class Yaml {
  private final Map<String, Yaml> members = new LinkedHashMap<>();
  private String value = "";

  /** Takes a text, a number, a flag or a list of texts. */
  void put(String key, Object given) {
    Yaml node = this;
    for (String name : key.split("\\.", -1)) {
      node = node.members.computeIfAbsent(name, each -> new Yaml());
    }
    node.value = spell(given);
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    members.forEach(
        (name, node) ->
            text.append(name)
                .append(
                    node.members.isEmpty()
                        ? ": " + node.value + "\n"
                        : ":\n" + node.toString().indent(2)));
    return text.toString();
  }

  private static String spell(Object given) {
    if (given instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (given instanceof List<?> list) {
      return list.stream().map(Yaml::spell).toList().toString();
    }
    String text = given.toString();
    return text.matches("(?i)(?!null$)-?\\w[\\w./+-]*")
        ? text
        : "'" + text.replace("'", "''") + "'";
  }
}
