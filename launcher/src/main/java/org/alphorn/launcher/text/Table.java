package org.alphorn.launcher.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** A table with one letter for each column: {@code l} to align it left, {@code r} right. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  public Table row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** The lines, each with its line end. */
  @Override
  public String toString() {
    var format = new StringBuilder();
    for (int i = 0; i < alignment.length(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
      format.append(alignment.charAt(i) == 'l' ? "%-" : "%").append(width).append("s  ");
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(format.toString().formatted(row.toArray()).stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
