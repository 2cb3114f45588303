package org.alphorn.launcher.card;

import static com.fasterxml.jackson.core.JsonToken.END_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.FIELD_NAME;
import static com.fasterxml.jackson.core.JsonToken.START_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.START_OBJECT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_NULL;
import static org.alphorn.launcher.input.Spelling.fold;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.card.CardEntry.Form;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Flattens YAML to dotted keys. Values stay text, so that their settings, and not YAML's guesses,
 * decide what {@code no} or {@code 010} means.
 */
final class YamlEntries {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_LINE_LENGTH = 10_000;
  private static final int MAX_ENTRIES = 1000;
  private static final Pattern ALPGEN_CARD =
      Pattern.compile("\\s*[012]([ \\t]*|[ \\t!#][^\\n]*)\\n");
  private static final String FORM =
      "Write each setting as \"key: value\", with a space after the colon.";

  private final YAMLParser parser;
  private final IntFunction<Source> sourceOfLine;
  private final ProblemReport report;
  private final List<CardEntry> entries = new ArrayList<>();
  private final Map<String, Source> seen = new HashMap<>();

  private YamlEntries(YAMLParser parser, IntFunction<Source> sourceOfLine, ProblemReport report) {
    this.parser = parser;
    this.sourceOfLine = sourceOfLine;
    this.report = report;
  }

  /**
   * Returns the entries of a text, and adds its problems to the report.
   *
   * @param key the key whose value the text is; empty for a whole card
   * @throws org.alphorn.api.card.BadInputException if a whole card cannot be read to its end
   */
  static List<CardEntry> read(
      String key, String text, IntFunction<Source> sourceOfLine, ProblemReport report) {
    List<String> lines = text.lines().toList();
    if (key.isEmpty() && ALPGEN_CARD.matcher(text).lookingAt()) {
      report.add(
          Source.NOWHERE,
          "This is an ALPGEN card, not YAML. Translate it first: alphorn import PROCESS CARD.");
      throw report.refusal();
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).length() > MAX_LINE_LENGTH) {
        throw beyondLimit(
            report, sourceOfLine.apply(i + 1), MAX_LINE_LENGTH + " characters in a line");
      }
      if (lines.get(i).matches(" *\t\\s*[^#\\s].*")) {
        report.add(sourceOfLine.apply(i + 1), "YAML forbids indenting with tabs. Use spaces.");
      }
    }
    var limits = StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build();
    try (var parser =
        YAMLFactory.builder()
            .streamReadConstraints(limits)
            .build()
            .createParser(text.replace("\t", "    "))) {
      var reader = new YamlEntries(parser, sourceOfLine, report);
      try {
        reader.readDocument(key);
      } catch (StreamConstraintsException deep) {
        throw beyondLimit(report, reader.here(), MAX_DEPTH + " levels of nesting");
      } catch (IOException broken) {
        reader.reportSyntax(key, broken);
        if (key.isEmpty()) {
          throw report.refusal();
        }
        return List.of(new CardEntry(key, Form.REFUSED, List.of(), reader.here()));
      }
      return reader.entries;
    } catch (IOException impossible) {
      throw new IllegalStateException("Text in memory cannot fail to open or close.", impossible);
    }
  }

  private static BadInputException beyondLimit(ProblemReport report, Source source, String limit) {
    report.add(source, "This is past the limit of " + limit + ". Is it the right file?");
    return report.refusal();
  }

  private void readDocument(String key) throws IOException {
    parser.nextToken();
    if (key.isEmpty() && !parser.hasToken(START_OBJECT)) {
      if (atNothing()) {
        report.add(Source.NOWHERE, "It is empty. Start it with \"process: \" and a name.");
      } else {
        report.add(here(), "This is not a YAML card. " + FORM);
      }
      throw report.refusal();
    }
    readValue(key, here());
    while (parser.nextToken() != null) {
      if (!atNothing()) {
        report.add(here(), "A second YAML document starts here. Remove the \"---\" before it.");
        parser.skipChildren();
      }
    }
  }

  private void readValue(String key, Source source) throws IOException {
    if (parser.hasToken(START_OBJECT)) {
      readMapping(key, source);
    } else if (atNothing()) {
      entries.add(new CardEntry(key, Form.NOTHING, List.of(), source));
    } else {
      List<String> items = new ArrayList<>();
      Form form = parser.hasToken(START_ARRAY) ? Form.LIST : Form.SCALAR;
      boolean plain = form == Form.LIST || readItem(key, items);
      while (form == Form.LIST && parser.nextToken() != END_ARRAY) {
        plain &= readItem(key, items);
      }
      entries.add(new CardEntry(key, plain ? form : Form.REFUSED, List.copyOf(items), source));
    }
  }

  private void readMapping(String group, Source groupSource) throws IOException {
    boolean empty = true;
    while (parser.nextToken() == FIELD_NAME) {
      empty = false;
      String name = parser.currentName().strip();
      String key = group.isEmpty() ? name : group + "." + name;
      if (seen.size() >= MAX_ENTRIES) {
        throw beyondLimit(report, here(), MAX_ENTRIES + " keys");
      }
      Source source = here();
      parser.nextToken();
      if (atNothing() && rejoinNumber(name)) {
        continue;
      }
      Source first = seen.putIfAbsent(fold(key), source);
      if (first == null) {
        readValue(key, source);
      } else {
        report.add(
            source, "%s is given twice, first at %s. Give it once.".formatted(key, first.label()));
        parser.skipChildren();
      }
    }
    if (empty && !group.isEmpty()) {
      entries.add(new CardEntry(group, Form.EMPTY_MAPPING, List.of(), groupSource));
    }
  }

  private boolean readItem(String key, List<String> items) throws IOException {
    if (parser.isCurrentAlias()) {
      report.add(
          here(),
          "%s uses the alias *%s, but cards have no aliases. Write the value out."
              .formatted(key, parser.getText()));
      return false;
    }
    if (atNothing() || parser.currentToken().isStructStart()) {
      report.add(
          here(), key + " has an item that is not a plain value. Write a list as in [a, b].");
      parser.skipChildren();
      return false;
    }
    if (parser.getTextLength() > MAX_LINE_LENGTH) {
      throw beyondLimit(report, here(), MAX_LINE_LENGTH + " characters in a value");
    }
    items.add(parser.getText());
    return true;
  }

  /** To YAML, <code>{a: 0,7}</code> is a: 0 and a key 7. The check must see what the user meant. */
  private boolean rejoinNumber(String rest) {
    int last = entries.size() - 1;
    if (last < 0 || !(entries.get(last).text() + "," + rest).matches("[-+]?[\\d.,]+,\\d.*")) {
      return false;
    }
    CardEntry cut = entries.get(last);
    entries.set(
        last, new CardEntry(cut.key(), cut.form(), List.of(cut.text() + "," + rest), cut.source()));
    return true;
  }

  private void reportSyntax(String key, IOException broken) {
    Source source = here();
    String cause = String.valueOf(broken.getMessage()).lines().findFirst().orElse("");
    if (broken.getCause() instanceof MarkedYAMLException marked) {
      // An open bracket or quote, or a key without a colon, is noticed only on a later line.
      String context = Objects.requireNonNullElse(marked.getContext(), "");
      boolean opened = marked.getContextMark() != null && !context.contains("block");
      var mark = opened ? marked.getContextMark() : marked.getProblemMark();
      source = sourceOfLine.apply(mark.getLine() + 1);
      cause = (context + " " + marked.getProblem()).strip();
    }
    String subject = key.isEmpty() ? "This" : "The value of " + key;
    String layout = key.isEmpty() ? " " + FORM + " Indent the keys of a group alike." : "";
    report.add(
        source,
        "%s is not valid YAML (%s).%s Close every bracket and quote, and put an expression in quotes."
            .formatted(subject, cause, layout));
  }

  private boolean atNothing() throws IOException {
    return !parser.hasCurrentToken() || parser.hasToken(VALUE_NULL) || parser.getText().isBlank();
  }

  private Source here() {
    return sourceOfLine.apply(Math.max(1, parser.currentTokenLocation().getLineNr()));
  }
}
