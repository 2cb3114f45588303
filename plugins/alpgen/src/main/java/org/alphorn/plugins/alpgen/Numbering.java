package org.alphorn.plugins.alpgen;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Alphorn's names for the numbered choices of one of ALPGEN's keys. */
record Numbering(int first, List<String> names) {
  static final Numbering HEAVY_QUARKS = new Numbering(4, "charm bottom top");
  static final Numbering W_DECAYS =
      new Numbering(1, "electron muon tau leptonic hadronic inclusive");
  static final Numbering Z_DECAYS = new Numbering(1, "electron muon tau leptonic");
  static final Numbering ON_SHELL_Z_DECAYS =
      new Numbering(1, "neutrinos leptonic hadronic bottom inclusive");
  static final Numbering TOP_DECAYS =
      new Numbering(1, "electron muon tau semileptonic dileptonic hadronic inclusive");
  static final Numbering CLUSTERINGS = new Numbering(1, "pt mt");

  private Numbering(int first, String words) {
    this(first, List.of(words.split(" ", -1)));
  }

  int last() {
    return first + names.size() - 1;
  }

  Optional<String> name(long number) {
    return number >= first && number <= last()
        ? Optional.of(names.get((int) number - first))
        : Optional.empty();
  }

  /** Returns ALPGEN's number for a name, or 0 if it has none. */
  int number(String name) {
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    return index < 0 ? 0 : first + index;
  }
}
