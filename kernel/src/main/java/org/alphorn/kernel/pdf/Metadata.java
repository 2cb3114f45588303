package org.alphorn.kernel.pdf;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The keys of an LHAPDF set or member. They are meant to be YAML, but descriptions are free text
 * that need not parse, so each key is read by itself.
 */
record Metadata(Map<String, String> values) {
  private static final Pattern KEY = Pattern.compile("(?m)^(\\w+)[ \\t]*:");

  static Metadata of(String text) {
    return new Metadata(Map.of()).with(text);
  }

  /** These keys, overridden by those of a text. */
  Metadata with(String text) {
    Map<String, String> all = new HashMap<>(values);
    var keys = KEY.matcher(text).results().toList();
    for (int i = 0; i < keys.size(); i++) {
      String value =
          text.substring(
              keys.get(i).end(), i + 1 < keys.size() ? keys.get(i + 1).start() : text.length());
      all.put(keys.get(i).group(1), value.replaceAll("(?m)(^|\\s)#.*|^---|['\"]", "").strip());
    }
    return new Metadata(all);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key, String byDefault) {
    return values.getOrDefault(key, byDefault);
  }

  double number(String key, double byDefault) {
    return has(key) ? number(key) : byDefault;
  }

  double number(String key) {
    double[] numbers = numbers(key);
    if (numbers.length != 1) {
      throw new IllegalArgumentException("its " + key + " is not one number");
    }
    return numbers[0];
  }

  double[] numbers(String key) {
    if (!has(key)) {
      throw new IllegalArgumentException("it lacks the key " + key);
    } else if (text(key, "").startsWith("[") && !text(key, "").endsWith("]")) {
      throw new IllegalArgumentException("its list " + key + " is not closed");
    }
    return PdfText.numbers(text(key, "").replaceAll("[\\[\\],]|(?m)^\\s*- ", " "));
  }
}
