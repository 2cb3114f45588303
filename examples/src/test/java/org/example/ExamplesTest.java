package org.example;

import java.io.IOException;
import org.alphorn.testkit.PluginChecks;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static final PluginChecks CHECKS = new PluginChecks();

  @Test
  void theMapperPassesTheKitsChecks() throws IOException {
    CHECKS.mapper(new PlainMapper());
  }

  @Test
  void theDecayerPassesTheKitsChecks() throws IOException {
    CHECKS.decayer(new CharmDecayer());
  }

  @Test
  void theOutputPassesTheKitsChecks() throws IOException {
    CHECKS.output(new TableOutput());
  }
}
