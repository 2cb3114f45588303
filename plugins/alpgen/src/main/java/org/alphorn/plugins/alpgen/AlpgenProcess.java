package org.alphorn.plugins.alpgen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** ALPGEN v2's codes, default jets and scale numbers for the ten processes. */
enum AlpgenProcess {
  WQQ("wqq", 1, 0, "w-mass-and-jet-pt w-mass w-mass-and-w-pt jet-pt ht"),
  ZQQ("zqq", 2, 0, "pair-mass-and-jet-pt pair-mass pair-mass-and-z-pt jet-pt ht"),
  WJET("wjet", 3, 1, WQQ.scales),
  ZJET("zjet", 4, 1, ZQQ.scales),
  VBJET("vbjets", 5, 0, "sum-of-masses-and-jet-pt sum-of-masses s-hat"),
  TWO_Q("2Q", 6, 0, "jet-pt s-hat"),
  FOUR_Q("4Q", 7, 0, TWO_Q.scales),
  QQH("QQh", 8, 0, "higgs-mass-and-jet-pt s-hat"),
  NJET("Njets", 9, 2, TWO_Q.scales),
  WCJET("wcjet", 10, 0, "w-mass-and-w-pt w-mass w-mass-and-jet-pt jet-pt");

  /** The name of the process in Alphorn. */
  final String title;

  final int code;
  final int defaultJets;
  private final String scales;

  AlpgenProcess(String title, int code, int defaultJets, String scales) {
    this.title = title;
    this.code = code;
    this.defaultJets = defaultJets;
    this.scales = scales;
  }

  /** Finds a process by Alphorn's name or by ALPGEN's, which may lack the plural. */
  static Optional<AlpgenProcess> named(String name) {
    return Stream.of(values())
        .filter(
            each -> each.title.equalsIgnoreCase(name) || each.title.equalsIgnoreCase(name + "s"))
        .findFirst();
  }

  static String titles() {
    return Stream.of(values()).map(each -> each.title).collect(joining(", "));
  }

  /** Alphorn's names for the scales of iqopt 1, 2 and so on. */
  List<String> scales() {
    return List.of(scales.split(" ", -1));
  }

  boolean hasOffShellZ() {
    return this == ZQQ || this == ZJET;
  }

  boolean hasOffShellW() {
    return this == WQQ || this == WJET || this == WCJET;
  }
}
