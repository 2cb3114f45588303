package org.alphorn.plugins.herwig;

import java.math.BigDecimal;
import java.util.function.Function;
import org.alphorn.api.event.Role;
import org.alphorn.api.leshouches.LesHouchesWriter;
import org.alphorn.api.output.Event;
import org.alphorn.api.output.RunSetup;

/**
 * The {@code <scales>} tag that tells Herwig's matching which particles must give a jet. It has a
 * number for each final particle, and Herwig sets aside those whose number is exactly the sum of
 * the beam energies. Its own guess would take tops, charm quarks and bosons for jets.
 */
record JetMarks(String jet, String aside) implements Function<Event, String> {
  /** Herwig makes the tag the name of a weight, so all jets get the same number. */
  static JetMarks of(RunSetup run) {
    double energy =
        LesHouchesWriter.asWritten(run.firstBeam().energy())
            + LesHouchesWriter.asWritten(run.secondBeam().energy());
    return new JetMarks("0", BigDecimal.valueOf(energy).toPlainString());
  }

  @Override
  public String apply(Event event) {
    var tag = new StringBuilder("<scales");
    int count = 0;
    for (Event.Entry entry : event.entries()) {
      if (entry.status() == Event.Status.OUTGOING) {
        // Herwig goes by the order, and reads any further digits of a name as part of the value.
        tag.append(" pt_clust_").append(count % 9 + 1).append("0".repeat(count / 9));
        tag.append("=\"").append(entry.role() == Role.JET ? jet : aside).append('"');
        count++;
      }
    }
    return tag.append("></scales>\n").toString();
  }
}
