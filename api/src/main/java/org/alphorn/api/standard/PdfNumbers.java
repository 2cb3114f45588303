package org.alphorn.api.standard;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** ALPGEN's numbers for sets of parton densities, its {@code ndns}. */
public final class PdfNumbers {
  private static final Map<Integer, String> NAMES = names();

  private PdfNumbers() {}

  /** Returns the name by which the card's {@code pdf} selects the set with this number. */
  public static Optional<String> name(int ndns) {
    return Optional.ofNullable(NAMES.get(ndns));
  }

  public static Optional<Integer> ndns(String name) {
    return NAMES.keySet().stream()
        .filter(ndns -> name.equalsIgnoreCase(NAMES.get(ndns)))
        .findFirst();
  }

  private static Map<Integer, String> names() {
    Map<Integer, String> names = new HashMap<>();
    put(names, 1, "cteq4m cteq4l cteq4hj cteq5m cteq5l cteq5hj cteq6m cteq6l cteq6l1");
    put(names, 10, members("cteq61", 0, 40));
    put(names, 101, "mrst99-1 mrst01-1 mrst01-2 mrst01-3 mrst01j mrstlo");
    put(
        names,
        201,
        "MSTW2008lo68cl MSTW2008nlo68cl "
            + members("MSTW2008lo68cl", 1, 40)
            + " MRST2007lomod MRSTMCal");
    put(names, 301, members("cteq66", 0, 44) + " CT09MC1 CT09MC2");
    return Map.copyOf(names);
  }

  private static void put(Map<Integer, String> names, int first, String words) {
    int ndns = first;
    for (String name : words.split(" ", -1)) {
      names.put(ndns++, name);
    }
  }

  private static String members(String set, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(member -> member == 0 ? set : set + "/" + member)
        .collect(joining(" "));
  }
}
