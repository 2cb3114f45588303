package org.example;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.alphorn.api.analysis.Analysis;
import org.alphorn.api.analysis.Observable;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.event.EventView;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.output.Event;

/** The inclusive spectrum, with an entry for every jet of an event. */
public final class JetSpectrum implements Analysis {
  @Override
  public String name() {
    return "jet-spectrum";
  }

  @Override
  public String description() {
    return "The pT of all jets";
  }

  @Override
  public List<Observable> book(RunCard card, Parameters model) {
    return List.of(
        new Observable(
            "all-jets", "pT of any jet [GeV]", Observable.bins(40, 0, 400), JetSpectrum::measure));
  }

  private static void measure(Event event, DoubleConsumer fill) {
    EventView view = event.view();
    for (int i = 0; i < view.particles(); i++) {
      if (view.role(i) == Role.JET) {
        fill.accept(view.pt(i));
      }
    }
  }
}
