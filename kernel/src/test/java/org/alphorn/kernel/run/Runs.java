package org.alphorn.kernel.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;
import org.alphorn.api.phasespace.PhaseSpaceMap;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.testing.TextCard;
import org.alphorn.kernel.crew.Crew;
import org.alphorn.kernel.crew.Site;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.result.RunResult;
import org.alphorn.kernel.setup.Facilities;
import org.alphorn.kernel.setup.Goal;
import org.alphorn.kernel.setup.Setup;
import org.alphorn.kernel.testing.Physics;
import org.alphorn.kernel.trial.Integrand;
import org.alphorn.kernel.warmup.Outlook;
import org.alphorn.kernel.warmup.Plan;
import org.alphorn.kernel.warmup.WarmUp;

/** Runs cards of {@code key=value} words, with the plugins on the class path. */
public final class Runs {
  record Outcome(RunResult result, List<Event> events) {}

  /** A channel with its map. */
  public record Mapped(Integrand integrand, PhaseSpaceMap map) {}

  private Runs() {}

  public static Mapped firstChannel(String card) {
    Setup setup = setup(card);
    return new Mapped(setup.integrands.get(0), setup.maps().get(0));
  }

  static Outcome run(String card) {
    return run(prepare(card, Physics.LANES), 2);
  }

  static Generator prepare(String card, Lanes lanes) {
    return prepare(process(card), card, lanes);
  }

  static Generator prepare(HardProcess process, String card, Lanes lanes) {
    return Generator.prepare(process, TextCard.of(card), facilities(lanes));
  }

  static Setup setup(String card) {
    return new Setup(process(card), TextCard.of(card), facilities(Physics.LANES));
  }

  static Facilities facilities(Lanes lanes) {
    return new Facilities(
        all(PhaseSpaceMapper.class),
        all(Decayer.class),
        List.of(),
        List.of(),
        new PdfLibrary(List.of(Path.of(""))),
        lanes);
  }

  static Plan warmUp(Setup setup, String card) throws IOException {
    try (var crew = new Crew(new Site(2, Path.of(""), progress -> {}), setup::worker)) {
      Goal goal = Goal.read(TextCard.of(card));
      return Plan.of(
          new WarmUp(setup, goal, crew, progress -> {}, new Outlook(0, warning -> {}, () -> 0))
              .run(() -> {}),
          goal);
    }
  }

  static Outcome run(Generator generator, int threads) {
    return collect(threads, generator::run);
  }

  interface Job {
    RunResult run(Site site, EventSink sink) throws IOException;
  }

  static Outcome collect(int threads, Job job) {
    List<Event> events = new ArrayList<>();

    try {
      Path scratch = Files.createTempDirectory("alphorn");
      RunResult result =
          job.run(new Site(threads, scratch, progress -> {}), EventSink.of(events::add));
      Files.deleteIfExists(scratch.resolve("candidates"));
      Files.delete(scratch);
      return new Outcome(result, events);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HardProcess process(String card) {
    return plugin(HardProcess.class, TextCard.of(card).values().get("process"));
  }

  static <T extends Plugin> T plugin(Class<T> contract, String name) {
    return all(contract).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static <T> List<T> all(Class<T> contract) {
    return ServiceLoader.load(contract).stream().map(ServiceLoader.Provider::get).toList();
  }

  /** A card's process, of one final state, with other cuts. */
  static HardProcess withCuts(String card, UnaryOperator<List<Cut>> change) {
    return new HardProcess() {
      @Override
      public String name() {
        return "changed";
      }

      @Override
      public String description() {
        return name();
      }

      @Override
      public ProcessDefinition define(RunCard values, Parameters model) {
        ProcessDefinition plain = process(card).define(values, model);
        var changed =
            ProcessDefinition.builder()
                .jets(plain.jets())
                .cuts(change.apply(plain.cuts()))
                .electroweakOrder(plain.electroweakOrder().orElseThrow());
        plain.scales().forEach(changed::scale);
        return changed.finalState(plain.finalStates().get(0).toArray(Outgoing[]::new)).build();
      }
    };
  }
}
