package org.alphorn.plugins.alpgen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.importer.CardImporter;

/** Translates ALPGEN v2 input cards, with v2's defaults and meanings. */
public final class AlpgenImporter implements CardImporter {
  @Override
  public String name() {
    return "alpgen";
  }

  @Override
  public String description() {
    return "ALPGEN v2 input cards";
  }

  @Override
  public Translation translate(String process, String text) {
    var card =
        new InputCard(
            AlpgenProcess.named(process)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "",
                            "The process \"%s\" cannot be imported. Name one of %s."
                                .formatted(process, AlpgenProcess.titles()))),
            text);
    var yaml = new Yaml();
    new ProcessKeys(card, yaml).translate();
    new RunKeys(card, yaml).translate();
    List<String> remarks = card.finish();
    return new Translation(
        "# From an ALPGEN v2 card, with that program's defaults.\n"
            + remarks.stream()
                .map(remark -> "# " + remark.replaceAll("[^ -~]", "?") + "\n")
                .collect(joining())
            + yaml,
        remarks);
  }
}
