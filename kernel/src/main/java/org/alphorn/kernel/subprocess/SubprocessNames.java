package org.alphorn.kernel.subprocess;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Subprocess;

/** What summaries and cards call subprocesses. Quarks come first, then antiquarks, then gluons. */
public final class SubprocessNames {
  private static final List<String> KINDS = List.of("q", "q~", "g");

  private SubprocessNames() {}

  /** The name of a subprocess class, such as "q g -> W+ q g". */
  public static String ofClass(FinalState finalState, Subprocess subprocess) {
    return name(finalState, subprocess, parton -> KINDS.get(kind(parton)));
  }

  /** The name with flavours, such as "u g -> W+ d g", whichever beam the quark is from. */
  public static String ofFlavours(FinalState finalState, Subprocess subprocess) {
    return name(finalState, subprocess, Particle::symbol);
  }

  private static String name(
      FinalState finalState, Subprocess subprocess, Function<Particle, String> symbol) {
    return Stream.of(
            sorted(subprocess.incoming(), symbol),
            "->",
            finalState.name(),
            sorted(finalState.jetsOf(subprocess), symbol))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String sorted(List<Particle> partons, Function<Particle, String> symbol) {
    return partons.stream()
        .sorted(
            Comparator.comparingInt(SubprocessNames::kind).thenComparing(Comparator.naturalOrder()))
        .map(symbol)
        .collect(Collectors.joining(" "));
  }

  private static int kind(Particle parton) {
    return parton == Particle.GLUON ? 2 : parton.hasColour() ? 0 : 1;
  }
}
