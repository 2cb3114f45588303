package org.alphorn.testkit;

import java.io.IOException;
import java.util.List;
import org.alphorn.api.Plugin;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.ShowerInterface;
import org.alphorn.api.phasespace.PhaseSpaceMapper;
import org.alphorn.api.process.HardProcess;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.card.Card;

/**
 * The checks that Alphorn's own plugins get, one call for each contract. They make short, seeded
 * runs, and throw an {@link AssertionError} that names the broken law, so they suit any test
 * framework.
 */
public final class PluginChecks {
  private final Library alphorn;

  /**
   * Makes checks that run with the plugins of the class path, among them {@code custom}. One object
   * serves many calls.
   */
  public PluginChecks() {
    this(Library.withPlugins());
  }

  /** Makes checks that run with the plugins of a library. */
  public PluginChecks(Library alphorn) {
    this.alphorn = alphorn;
  }

  /**
   * Checks a process: its amplitudes are gauge invariant, its events keep the conservation laws and
   * its cuts, and they follow the weighted events of another seed.
   *
   * @param settings for the card, as with {@code --set}
   * @return the events, for checks of the caller's own
   */
  public List<Event> process(HardProcess process, String... settings) throws IOException {
    Declarations.check(process);
    return ProcessChecks.check(
        alphorn.with(process), Card.assignment("process", List.of(process.name())), settings);
  }

  /**
   * Checks a mapper: its maps fill the known volume of phase space, and give the default's cross
   * sections.
   */
  public void mapper(PhaseSpaceMapper mapper, String... settings) throws IOException {
    Declarations.check(mapper);
    MapperChecks.check(mapper, card(mapper, settings));
  }

  /**
   * Checks every mode of a decayer: its decay channels conserve charge, its events keep the
   * conservation laws, and its branching ratio scales the cross section.
   */
  public void decayer(Decayer decayer, String... settings) throws IOException {
    Declarations.check(decayer);
    DecayerChecks.check(decayer, card(decayer, settings));
  }

  /**
   * Checks an output: it writes every event, alike in any batches and any locale, and closes its
   * files. A Les Houches file must be well-formed and hold the events' momenta.
   *
   * @param settings for a card of {@code custom}, or of any process that they name
   */
  public void output(ShowerInterface output, String... settings) throws IOException {
    Declarations.check(output);
    OutputChecks.check(
        output, card(output, settings).set(Card.assignment("outputs", List.of(output.name()))));
  }

  private Library.Run card(Plugin plugin, String... settings) {
    return alphorn.with(plugin).yaml("process: custom").set(settings);
  }
}
