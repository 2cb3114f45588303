package org.alphorn.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alphorn.testkit.EveryProcessTest.CHECKS;
import static org.alphorn.testkit.EveryProcessTest.plugin;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.EventWriter;
import org.alphorn.api.output.OutputFolder;
import org.alphorn.api.output.RunInfo;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.phasespace.Topology;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.StandardScales;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled plugins pass the kit, and the same with one fault each do not. */
class PluginChecksTest {
  private static final PhaseSpaceMapper MAPPER = plugin(PhaseSpaceMapper.class, "colour-ordered");

  /** A plugin whose work is one function. */
  private abstract static class Faulty implements Plugin {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "Has one fault";
    }
  }

  @Test
  void theMapperPasses() throws IOException {
    CHECKS.mapper(MAPPER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bosons", "top", "higgs"})
  void theDecayersPass(String name) throws IOException {
    CHECKS.decayer(plugin(Decayer.class, name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pythia", "herwig", "alpgen"})
  void theOutputsPass(String name) throws IOException {
    CHECKS.output(plugin(ShowerInterface.class, name), "process=2Q", "decays.top=semileptonic");
  }

  @Test
  void aCutThatIsLessSymmetricThanItSaysIsFound() {
    class Forward extends Faulty implements HardProcess {
      @Override
      public ProcessDefinition define(RunCard card, Parameters model) {
        return ProcessDefinition.builder()
            .finalState(new Outgoing.Stable(Particle.Z))
            .scale("s-hat", StandardScales.sHat())
            .cuts(
                List.of(Cut.keeping(Set.of(Role.BOSON), event -> event.pz(0) > 0).beamSymmetric()))
            .build();
      }
    }
    assertThatThrownBy(() -> CHECKS.process(new Forward()))
        .hasMessageContaining("as symmetric as it says");
  }

  @Test
  void aMapThatCountsTwiceIsFound() {
    class Twice extends Faulty implements PhaseSpaceMapper {
      @Override
      public List<PhaseSpaceMap> maps(Topology topology, RunCard card) {
        return Stream.concat(
                MAPPER.maps(topology, card).stream(), MAPPER.maps(topology, card).stream().limit(1))
            .toList();
      }
    }
    assertThatThrownBy(() -> CHECKS.mapper(new Twice())).hasMessageContaining("The volume of 2");
  }

  @Test
  void aDecayThatLosesChargeIsFound() {
    class Lossy extends Faulty implements Decayer {
      @Override
      public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
        var muon = new DecayChannel.Product(Particle.MUON, 0);
        return parent == Particle.Z
            ? Map.of("two-muons", List.of(new DecayChannel(List.of(muon, muon), 0.1)))
            : Map.of();
      }
    }
    assertThatThrownBy(() -> CHECKS.decayer(new Lossy())).hasMessageContaining("conserve charge");
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt, %.3f, true, locale",
    "a.txt, none, true, no trace",
    "a.txt, %s, false, not closed",
    "a.lhe, <%s, true, not well-formed"
  })
  void aFaultyOutputIsFound(String file, String format, boolean closes, String breach) {
    class Sloppy extends Faulty implements ShowerInterface {
      @Override
      public EventWriter open(RunInfo run, RunCard card, OutputFolder folder) throws IOException {
        OutputStream out = folder.create(file);
        return new EventWriter() {
          @Override
          public void write(Event event) throws IOException {
            out.write(format.formatted(event.entries().get(0).energy()).getBytes(UTF_8));
          }

          @Override
          public void close() throws IOException {
            if (closes) {
              out.close();
            }
          }
        };
      }
    }
    assertThatThrownBy(() -> CHECKS.output(new Sloppy(), "outgoing=[Z]"))
        .hasMessageContaining(breach);
  }
}
