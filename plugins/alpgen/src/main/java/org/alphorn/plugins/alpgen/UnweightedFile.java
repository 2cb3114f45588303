package org.alphorn.plugins.alpgen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;

/** The {@code .unw} file. It names no mothers, so readers know each particle by its place. */
final class UnweightedFile implements EventWriter {
  /**
   * The mass that is written for wcjet's charm quark, by which a shower's matching tells it from
   * the jets.
   */
  private static final double CHARM_MASS = 1.5;

  private final OutputStream out;
  private final AlpgenProcess process;
  private long serial;

  UnweightedFile(OutputStream out, AlpgenProcess process) {
    this.out = out;
    this.process = process;
  }

  @Override
  public void write(Event event) throws IOException {
    prepare(List.of(event)).write();
  }

  @Override
  public Batch prepare(List<Event> events) {
    List<byte[]> texts =
        events.stream().map(event -> text(event.declared()).getBytes(US_ASCII)).toList();
    return () -> {
      for (byte[] text : texts) {
        out.write(padded(Long.toString(++serial), 8).getBytes(US_ASCII));
        out.write(text);
      }
    };
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Returns an event's text after its serial number. The subprocess is always 1. */
  private String text(Event event) {
    List<Event.Entry> lines = outgoing(event.entries());
    var text = new StringBuilder("    1 " + padded(Integer.toString(lines.size() + 2), 2));
    text.append(' ')
        .append(exponential(event.weight()))
        .append(' ')
        .append(exponential(event.scale()))
        .append('\n');
    double extraEnergy =
        lines.stream()
            .filter(p -> mass(p) != p.mass())
            .mapToDouble(p -> Math.sqrt(p.energy() * p.energy() + mass(p) * mass(p)) - p.energy())
            .sum();
    for (Event.Entry parton : event.entries().subList(0, 2)) {
      text.append(identity(parton, 0))
          .append(fixed(parton.pz() + Math.copySign(extraEnergy / 2, parton.pz())))
          .append('\n');
    }
    for (int i = 0; i < lines.size(); i++) {
      Event.Entry p = lines.get(i);
      // The two quarks of a decay share a colour tag, which is the position of the first.
      int tag =
          p.isProduced() ? 0 : 3 + (i > 0 && lines.get(i - 1).parent() == p.parent() ? i - 1 : i);
      text.append(identity(p, tag))
          .append(' ')
          .append(fixed(p.px()))
          .append(fixed(p.py()))
          .append(fixed(p.pz()))
          .append(fixed(mass(p)))
          .append('\n');
    }
    return text.toString();
  }

  /** The produced particles, then the fermion pair of each W and Z. */
  private List<Event.Entry> outgoing(List<Event.Entry> entries) {
    List<Event.Entry> produced = entries.stream().filter(Event.Entry::isProduced).toList();
    List<Event.Entry> bosons =
        inOrder(entries.stream().filter(p -> p.role() == Role.BOSON).toList());
    List<Event.Entry> heavy =
        produced.stream().filter(p -> p.particle().isQuark() && p.role() != Role.JET).toList();
    int pairs = Math.min(heavy.size(), process == AlpgenProcess.FOUR_Q ? 4 : 2);
    List<Event.Entry> lines =
        new ArrayList<>(
            process == AlpgenProcess.QQH
                ? produced.stream().filter(bosons::contains).toList()
                : List.of());
    // Only a process's own pairs lead; b quarks that stand in for jets come after them.
    lines.addAll(
        heavy.subList(0, pairs).stream()
            .sorted(Comparator.comparingDouble(Event.Entry::mass))
            .toList());
    lines.addAll(heavy.subList(pairs, heavy.size()));
    lines.addAll(
        produced.stream()
            .filter(p -> p.role() == Role.JET)
            .sorted(Comparator.comparing(p -> !p.particle().isQuark()))
            .toList());
    if (process == AlpgenProcess.VBJET) {
      lines.addAll(bosons);
    }
    for (Event.Entry boson : bosons) {
      int index = entries.indexOf(boson);
      lines.addAll(entries.stream().filter(p -> p.parent() == index).toList());
    }
    return lines;
  }

  /** Sorts bosons as ALPGEN does: Z, then W⁺ and W⁻ in turn, then Higgs bosons. */
  private static List<Event.Entry> inOrder(List<Event.Entry> bosons) {
    return IntStream.range(0, bosons.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(i -> Math.abs(bosons.get(i).particle().pdg()))
                .thenComparingLong(
                    i ->
                        bosons.subList(0, i).stream()
                            .filter(p -> p.particle() == bosons.get(i).particle())
                            .count())
                .thenComparingInt(i -> -bosons.get(i).particle().pdg()))
        .map(bosons::get)
        .toList();
  }

  private static double mass(Event.Entry p) {
    return p.role() == Role.CHARM && p.mass() == 0 ? CHARM_MASS : p.mass();
  }

  /**
   * Returns the columns of a particle's PDG code and colours. A tag other than 0 replaces its own
   * colour tags.
   */
  private static String identity(Event.Entry p, int tag) {
    IntFunction<String> column =
        own -> " " + padded(Integer.toString(own == 0 || tag == 0 ? own : tag), 4);
    return padded(Integer.toString(p.particle().pdg()), 8)
        + column.apply(p.colour())
        + column.apply(p.anticolour());
  }

  /** A blank, then Fortran's F10.3. */
  private static String fixed(double value) {
    return " " + padded(BigDecimal.valueOf(Math.round(1000 * value), 3).toPlainString(), 10);
  }

  /** Fortran's E12.6, as in 0.913894E+02. */
  private static String exponential(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(6));
    int exponent = rounded.precision() - rounded.scale();
    return rounded.movePointLeft(exponent).setScale(6).toPlainString()
        + (exponent < 0 ? "E-" : "E+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
