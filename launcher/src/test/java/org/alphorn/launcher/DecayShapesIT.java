package org.alphorn.launcher;

import static org.alphorn.api.model.Particle.GLUON;
import static org.alphorn.api.model.Particle.HIGGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A decay mode gives right events, or is refused. */
class DecayShapesIT {
  /** Offers one channel, as the mode "mine" of every particle. */
  private record Mine(String products) implements Decayer {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String description() {
      return products;
    }

    @Override
    public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
      List<DecayChannel.Product> massless =
          Stream.of(products.split(" ", -1))
              .flatMap(
                  symbol ->
                      Stream.of(Particle.values()).filter(each -> each.symbol().equals(symbol)))
              .map(each -> new DecayChannel.Product(each, 0))
              .toList();
      return Map.of("mine", List.of(new DecayChannel(massless, 0.1)));
    }
  }

  @Test
  void twoGluonsFromAHiggsBosonCloseTheirOwnColourLines() throws IOException {
    Sample sample =
        Sample.of(
            Sample.ALPHORN.with(new Mine("g g")),
            "process: QQh, decays.higgs: mine, events: 100, precision: 1");
    assertThat(sample.events()).hasSize(100);
    for (Event event : sample.events()) {
      List<Event.Entry> gluons = Sample.products(event, Sample.entries(event, HIGGS).get(0));
      assertThat(gluons).extracting(Event.Entry::particle).containsExactly(GLUON, GLUON);
      List<Integer> tags = gluons.stream().map(Event.Entry::colour).toList();
      assertThat(tags)
          .doesNotHaveDuplicates()
          .doesNotContain(0)
          .containsExactly(gluons.get(1).anticolour(), gluons.get(0).anticolour());
      assertThat(event.entries())
          .filteredOn(each -> tags.contains(each.colour()) || tags.contains(each.anticolour()))
          .isEqualTo(gluons);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "higgs, mu- mu+ a, does not have two products",
    "z, mu- mu+ a, does not have two products",
    "z, g g, is not a fermion followed by an antifermion",
    "higgs, g a, is none of",
    "higgs, mu- mu-, does not conserve charge"
  })
  void anyOtherShapeIsRefusedByName(String parent, String products, String fault) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(
            () ->
                Sample.of(
                    Sample.ALPHORN.with(new Mine(products)),
                    "process: vbjets, bosons: [Z, H], decays.%s: mine".formatted(parent)))
        .withMessageContainingAll("the decayer mine", products, fault);
  }

  @Test
  void anUndecayedBosonBesideADecayedOneIsRefused() {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Sample.of("process: vbjets, bosons: [Z, Z], decays.z: [none, inclusive]"))
        .withMessageContainingAll("none and inclusive overlap", "count twice");
  }
}
