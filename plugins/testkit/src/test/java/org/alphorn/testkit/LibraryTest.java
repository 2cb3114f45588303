package org.alphorn.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.alphorn.api.output.Event;
import org.alphorn.launcher.Library;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void twoRunsAtOnceGiveTheEventsThatEachGivesAlone() throws Exception {
    Library.Run tops = EveryProcessTest.ALPHORN.yaml("{process: 2Q, events: 500}").threads(1);
    Library.Run heavierTops = tops.set("model.topMass=200", "jets=1");

    var beside = new FutureTask<>(() -> events(heavierTops));
    new Thread(beside).start();
    List<Event> first = events(tops);

    assertThat(beside.get()).hasSize(500).isEqualTo(events(heavierTops.threads(2)));
    assertThat(first).hasSize(500).isEqualTo(events(tops.threads(2)));
  }

  private static List<Event> events(Library.Run run) throws IOException {
    List<Event> events = new ArrayList<>();
    run.run(events::add);
    return events;
  }
}
