package org.alphorn.plugins.alpgen;

import static org.alphorn.plugins.alpgen.AlpgenProcess.FOUR_Q;
import static org.alphorn.plugins.alpgen.AlpgenProcess.QQH;
import static org.alphorn.plugins.alpgen.AlpgenProcess.TWO_Q;
import static org.alphorn.plugins.alpgen.AlpgenProcess.VBJET;
import static org.alphorn.plugins.alpgen.AlpgenProcess.WCJET;
import static org.alphorn.plugins.alpgen.AlpgenProcess.WJET;
import static org.alphorn.plugins.alpgen.AlpgenProcess.WQQ;
import static org.alphorn.plugins.alpgen.AlpgenProcess.ZJET;
import static org.alphorn.plugins.alpgen.AlpgenProcess.ZQQ;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys of an ALPGEN v2 card by rising index, with their defaults and the processes that have
 * them.
 */
@SuppressWarnings("ImmutableEnumChecker") // The set of processes is an unmodifiable copy.
enum Key {
  IH2(2, -1, Users.ALL),
  EBEAM(3, 980, Users.ALL),
  NDNS(4, 5, Users.ALL),
  IQOPT(5, 1, Users.ALL),
  QFAC(6, 1, Users.ALL),
  ICKKW(7, 0, Users.MATCHED),
  KTFAC(8, 1, Users.MATCHED),
  NJETS(10, 0, Users.ALL),
  IHVY(11, 5, Users.HEAVY, QQH),
  IHVY2(12, 5, Users.NONE, FOUR_Q),
  NW(13, 2, Users.NONE, VBJET),
  NZ(14, 0, Users.NONE, VBJET),
  NH(15, 0, Users.NONE, VBJET),
  NPH(16, 0, Users.NONE, VBJET),
  ZFSTATE(17, 0, Users.NONE, VBJET),
  MC(20, 1.5, Users.HEAVY),
  MB(21, 4.7, Users.HEAVY, QQH),
  MT(22, 174.3, Users.HEAVY, QQH),
  MH(23, 120, Users.NONE, VBJET, QQH),
  PTJMIN(30, 20, Users.ALL),
  PTBMIN(31, 20, Users.HEAVY, QQH),
  PTCMIN(32, 20, Users.HEAVY, WCJET),
  PTLMIN(33, 0, Users.LEPTONIC),
  METMIN(34, 0, Users.LEPTONIC),
  PTPHMIN(35, 20, Users.NONE, VBJET),
  PTCEN(36, 20, Users.NONE, ZJET, VBJET),
  ETAJMAX(40, 2.5, Users.ALL),
  ETABMAX(41, 2.5, Users.HEAVY, QQH),
  ETACMAX(42, 2.5, Users.HEAVY, WCJET),
  ETALMAX(43, 10, Users.LEPTONIC),
  ETAPHMAX(44, 2.5, Users.NONE, VBJET),
  IRAPGAP(45, 0, Users.NONE, ZJET, VBJET),
  ETAGAP(46, 2.5, Users.NONE, ZJET, VBJET),
  DRJMIN(50, 0.7, Users.ALL),
  DRBMIN(51, 0.7, Users.HEAVY, QQH),
  DRCMIN(52, 0.7, Users.HEAVY, QQH),
  DRLMIN(55, 0, Users.LEPTONIC),
  DRPHJMIN(56, 0.7, Users.NONE, VBJET),
  DRPHLMIN(57, 0.4, Users.NONE),
  DRPHMIN(58, 0.7, Users.NONE, VBJET),
  ILEP(60, 0, Users.NONE, ZQQ, ZJET),
  MLLMIN(61, 40, Users.NONE, ZQQ, ZJET),
  MLLMAX(62, 200, Users.NONE, ZQQ, ZJET),
  ISEED1(90, 12345, Users.ALL),
  ISEED2(91, 67890, Users.ALL),
  COSVMA(100, 1, Users.NONE, TWO_Q),
  ITDEC(101, 1, Users.NONE, TWO_Q, QQH),
  ITOPPRC(102, 1, Users.NONE),
  XLCLU(110, -1, Users.MATCHED),
  LPCLU(111, -1, Users.MATCHED),
  IWDECMODE(151, 1, Users.NONE, WQQ, WJET, VBJET, WCJET),
  IZDECMODE(152, 1, Users.NONE, ZQQ, ZJET),
  ITDECMODE(153, 1, Users.NONE, TWO_Q, QQH),
  CLUOPT(160, 1, Users.MATCHED),
  ISEED3(190, 12345, Users.ALL),
  ISEED4(191, 67890, Users.ALL),
  IMPUNW(195, 0, Users.ALL),
  ILHAPDF(196, 0, Users.ALL),
  LHAPDFID(197, 0, Users.ALL),
  LHAPDFST(198, 0, Users.ALL);

  private static final int LENGTH = 8;

  private enum Users {
    ALL,
    MATCHED,
    LEPTONIC,
    HEAVY,
    NONE;

    boolean include(AlpgenProcess process) {
      return switch (this) {
        case ALL -> true;
        case MATCHED -> process != FOUR_Q && process != QQH;
        case LEPTONIC -> process.hasOffShellW() || process.hasOffShellZ();
        case HEAVY -> Set.of(WQQ, ZQQ, TWO_Q, FOUR_Q).contains(process);
        case NONE -> false;
      };
    }
  }

  final int index;
  final double byDefault;
  private final Set<AlpgenProcess> processes;

  Key(int index, double byDefault, Users group, AlpgenProcess... others) {
    this.index = index;
    this.byDefault = byDefault;
    processes =
        Stream.concat(Stream.of(AlpgenProcess.values()).filter(group::include), Stream.of(others))
            .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Finds a key as ALPGEN does: the first whose name starts with what was typed, both cut to eight
   * characters.
   */
  static Optional<Key> typed(String word) {
    return Stream.of(values()).filter(key -> key.label().startsWith(cut(word))).findFirst();
  }

  String label() {
    return cut(toString());
  }

  boolean belongsTo(AlpgenProcess process) {
    return processes.contains(process);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String cut(String word) {
    return word.substring(0, Math.min(LENGTH, word.length()));
  }
}
