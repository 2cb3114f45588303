package org.alphorn.launcher.manual;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alphorn.api.card.Setting;
import org.alphorn.api.process.HardProcess;
import org.alphorn.kernel.run.Generator;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.text.Table;

/** What {@code init} and {@code describe} print for one process. */
public record ProcessPages(Catalogue catalogue, HardProcess process) {
  private static final Set<String> ALWAYS_SET = Set.of("events", "seed");

  /** A card that runs as it is. It sets what is usually changed, and shows the rest as comments. */
  public String card() {
    var set =
        new StringBuilder(
            "# %s\nprocess: %s\n"
                .formatted(oneLine(process.description()), scalar(process.name())));
    var rest =
        new StringBuilder(
            "\n# Further settings, each with its default if it has one. Dotted keys may also be nested.\n");
    for (Setting<?> setting : catalogue.of(process)) {
      Optional<String> value = setting.defaultValue().map(ProcessPages::yaml);
      boolean own =
          process.settings().stream().anyMatch(each -> each.key().equals(setting.key()))
              && (!setting.key().startsWith("cuts.") || setting.key().startsWith("cuts.jet."));
      String comment =
          "\n# %s (%s)\n".formatted(oneLine(setting.description()), oneLine(setting.expected()));
      String line = (setting.key().replace("*", "NAME") + ": " + value.orElse("")).strip() + "\n";
      if (value.isPresent() && (own || ALWAYS_SET.contains(setting.key()))) {
        set.append(comment).append(line);
      } else if (!setting.key().equals("process")) {
        rest.append(comment).append("#").append(line);
      }
    }
    return set.append(rest).toString();
  }

  /** Describes the process's settings, and the scales and subprocesses that a card of it has. */
  public String description(Generator generator) {
    var table = new Table("lll").row("Setting", "Default", "Meaning");
    catalogue
        .of(process)
        .forEach(
            setting ->
                table.row(
                    setting.key(),
                    Catalogue.defaultOf(setting).orElse(""),
                    setting.description() + " (" + setting.expected() + ")"));
    return "%s: %s\n\n%s\nscale.choice: %s, fixed\n\nSubprocesses: %s, in these classes\n%s"
        .formatted(
            process.name(),
            process.description(),
            table,
            String.join(", ", generator.config().process().scales().keySet()),
            generator.physics().orderingSet().subprocesses(),
            generator.physics().classes().stream()
                .distinct()
                .sorted()
                .map(name -> "  " + name + "\n")
                .collect(joining()));
  }

  private static String yaml(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(ProcessPages::yaml).toList().toString()
        : scalar(Card.spell(value));
  }

  private static String scalar(String text) {
    return text.matches("-?\\w[\\w.+~-]*") ? text : TextNode.valueOf(text).toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\v+", " ");
  }
}
