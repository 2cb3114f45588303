package org.alphorn.kernel.pdf;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The keys of an LHAPDF set or member. They are meant to be YAML, but descriptions are free text
 * that need not parse, so each key is read by itself.
 */
record Metadata(Map<String, String> values) {
  /** A key with its colon, and its value if that is in quotes, which may hide further colons. */
  private static final String ENTRY =
      "['\"]?(\\w[^'\":,\\n]*+)['\"]?[ \\t]*:()"
          + "(?:\\s*(?:\"(?:[^\"\\\\]++|\\\\[\\s\\S])*+\"|'(?:[^']++|'')*+')(?=[ \\t]*(?:[#,}]|$)))?";

  private static final Pattern FIRST_KEY = Pattern.compile("(?m)^([ \\t]*)" + ENTRY);
  private static final Set<String> NO_VALUE = Set.of("", "~", "null", "Null", "NULL");

  static Metadata of(String text) {
    return new Metadata(Map.of()).with(text);
  }

  /** These keys, overridden by those of a text. A key without a value counts as absent. */
  Metadata with(String document) {
    String text =
        document
            .replaceAll("(?m)^[ \\t]*#.*", "")
            .replaceFirst("\\A\\s*---", "")
            .split("(?m)^[ \\t]*(---|\\.\\.\\.)[ \\t]*$", 2)[0];
    String beforeKey;
    if (text.strip().startsWith("{")) {
      text = text.replaceFirst("}\\s*+\\z", "");
      beforeKey = "[{,]\\s*";
    } else {
      // Lines that are indented further than the first key go on with a value.
      var first = FIRST_KEY.matcher(text);
      beforeKey = "^[ \\t]{0," + (first.find() ? first.group(1).length() : 0) + "}";
    }
    Map<String, String> all = new HashMap<>(values);
    var keys = Pattern.compile("(?m)" + beforeKey + ENTRY).matcher(text).results().toList();
    for (int i = 0; i < keys.size(); i++) {
      String value =
          text.substring(
                  keys.get(i).end(2), i + 1 < keys.size() ? keys.get(i + 1).start() : text.length())
              .replaceAll("\\s#.*|['\"]", "")
              .strip()
              .replaceFirst("^(&\\S+\\s+)?([>|][-+]?\\s+)?", ""); // An anchor, and a block's mark.
      if (!NO_VALUE.contains(value)) {
        all.put(keys.get(i).group(1).strip(), value);
      }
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
