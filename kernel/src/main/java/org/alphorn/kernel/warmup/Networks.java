package org.alphorn.kernel.warmup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.network.Lessons;
import org.alphorn.kernel.network.Network;
import org.alphorn.kernel.network.Student;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Encoder;
import org.alphorn.kernel.trial.Integrand;

/**
 * The networks of all channels during the warm-up. Channels with the same kinds of coordinates
 * train one together, and a channel branches off once it has the trials to go on alone.
 */
final class Networks {
  /** In one iteration. */
  private static final int TRIALS_FOR_OWN_NETWORK = 8000;

  private record Kind(int freeLegs, List<String> variables) {
    static Kind of(Integrand integrand, List<String> coordinates) {
      return new Kind(
          integrand.freeLegs(),
          coordinates.stream().map(name -> name.split(" of ", 2)[0]).toList());
    }

    Student student() {
      return new Student(freeLegs, variables.size());
    }
  }

  private final Lanes lanes;
  private final Families<Student> families;
  private final List<Lessons> lessons = new ArrayList<>();
  private List<Network> networks = List.of();

  Networks(Setup setup, List<List<String>> coordinates) {
    lanes = setup.lanes;
    List<Kind> kinds =
        IntStream.range(0, coordinates.size())
            .mapToObj(i -> Kind.of(setup.integrands.get(i), coordinates.get(i)))
            .toList();
    families = new Families<>(kinds, channel -> kinds.get(channel).student());
  }

  void write(Encoder out) {
    out.flag(!networks.isEmpty());
    if (!networks.isEmpty()) {
      families.write(out, Student::write);
    }
  }

  void restore(Decoder in) {
    if (in.flag()) {
      families.restore(in, Student::read);
      networks = families.shared.stream().map(Student::network).toList();
    }
  }

  /** Empty before the first training. */
  Optional<Network> of(int channel) {
    return networks.isEmpty() ? Optional.empty() : Optional.of(networks.get(families.of(channel)));
  }

  /** Starts an iteration in which the channels have these numbers of trials. */
  void begin(int[] trials) {
    if (!networks.isEmpty()) {
      families.branch(trials, TRIALS_FOR_OWN_NETWORK, Student::pupil);
    }
    families.shared.forEach(student -> lessons.add(new Lessons()));
  }

  void add(int channel, Lessons more) {
    lessons.get(families.of(channel)).add(more);
  }

  void train(Crew crew) throws IOException {
    List<Network> trained = new ArrayList<>();
    crew.run(
        IntStream.range(0, lessons.size()).iterator(),
        number -> families.shared.get(number).study(lessons.get(number), lanes),
        trained::add);
    networks = trained;
    lessons.clear();
  }
}
