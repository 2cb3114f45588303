package org.alphorn.kernel.histogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.event.Role;
import org.alphorn.api.output.Event;
import org.alphorn.kernel.decay.Momentum;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;

/** The standard distributions of a run. Particles of one kind are numbered by falling pT. */
public final class Histograms {
  private static final int BINS = 50;

  private enum Quantity {
    PT("pT of %s [GeV]", 0, 500),
    RAPIDITY("rapidity of %s", -5, 5),
    MASS("mass of %s [GeV]", 0, 200),
    DISTANCE("distance of %s", 0, 5),
    ENERGY("%s [GeV]", 0, 2500);

    final String title;
    final double from;
    final double width;

    Quantity(String title, double from, double to) {
      this.title = title;
      this.from = from;
      width = (to - from) / BINS;
    }

    double edge(int number) {
      return number < 0
          ? Double.NEGATIVE_INFINITY
          : number > BINS ? Double.POSITIVE_INFINITY : from + number * width;
    }
  }

  private record Observable(String subject, Quantity quantity) {}

  /** Σ w and Σ w² by bin. */
  private final Map<Observable, double[][]> sums = new HashMap<>();

  private double weights;

  public void write(Encoder out) {
    out.number(weights);
    out.list(
        sums.entrySet(),
        entry -> {
          out.text(entry.getKey().subject());
          out.text(entry.getKey().quantity().name());
          out.table(entry.getValue());
        });
  }

  public void restore(Decoder in) {
    weights = in.number();
    for (int left = in.integer(); left > 0; left--) {
      sums.put(new Observable(in.text(), Quantity.valueOf(in.text())), in.table());
    }
  }

  public void add(Event event) {
    double weight = event.weight();
    weights += weight;
    Map<Role, List<Momentum>> byRole = new EnumMap<>(Role.class);
    for (Event.Entry entry : event.entries().subList(2, event.entries().size())) {
      byRole.computeIfAbsent(entry.role(), role -> new ArrayList<>()).add(Momentum.of(entry));
    }
    byRole.forEach((role, momenta) -> add(role, momenta, weight));
    double sHat = 4 * event.entries().get(0).energy() * event.entries().get(1).energy();
    add("energy of the collision", Quantity.ENERGY, Math.sqrt(sHat), weight);
  }

  /** Those that have an entry, scaled so that all events together have this cross section. */
  public List<Histogram> normalised(double crossSectionPb) {
    double factor = crossSectionPb / weights;
    return sums.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Observable::subject).thenComparing(Observable::quantity)))
        .map(
            entry -> {
              Quantity quantity = entry.getKey().quantity();
              double[][] sum = entry.getValue();
              return new Histogram(
                  quantity.title.formatted(entry.getKey().subject()),
                  IntStream.range(0, BINS + 2)
                      .mapToObj(
                          bin ->
                              new Histogram.Bin(
                                  quantity.edge(bin - 1),
                                  quantity.edge(bin),
                                  factor * sum[0][bin],
                                  factor * Math.sqrt(sum[1][bin])))
                      .toList());
            })
        .toList();
  }

  private void add(Role role, List<Momentum> momenta, double weight) {
    momenta.sort(Comparator.comparingDouble(Momentum::ptSquared).reversed());
    String kind = ValueType.nameOf(role).replace('-', ' ');
    for (int i = 0; i < momenta.size(); i++) {
      Momentum p = momenta.get(i);
      String subject = kind + " " + (i + 1);
      add(subject, Quantity.PT, Math.sqrt(p.ptSquared()), weight);
      add(subject, Quantity.RAPIDITY, p.rapidity(), weight);
      if (role == Role.BOSON) {
        add(subject, Quantity.MASS, Math.sqrt(p.dot(p)), weight);
      }
    }
    if (momenta.size() > 1) {
      double y = momenta.get(0).rapidity() - momenta.get(1).rapidity();
      double phi = momenta.get(0).deltaPhi(momenta.get(1));
      add(kind + "s 1 and 2", Quantity.DISTANCE, Math.sqrt(y * y + phi * phi), weight);
    }
  }

  private void add(String subject, Quantity quantity, double value, double weight) {
    double[][] sum =
        sums.computeIfAbsent(new Observable(subject, quantity), key -> new double[2][BINS + 2]);
    int bin = (int) Math.max(0, Math.min(BINS + 1, (value - quantity.from) / quantity.width + 1));
    sum[0][bin] += weight;
    sum[1][bin] += weight * weight;
  }
}
