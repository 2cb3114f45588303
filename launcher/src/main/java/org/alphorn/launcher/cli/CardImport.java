package org.alphorn.launcher.cli;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.importer.CardImporter;
import org.alphorn.kernel.config.KernelSettings;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.launcher.card.ChosenPlugins;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.input.ProblemReport;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.TextFile;
import org.alphorn.launcher.plugins.PluginType;
import org.alphorn.launcher.plugins.Plugins;

/**
 * Translates an ALPGEN card into YAML, and makes those checks of the result that need no physics.
 */
record CardImport(Plugins plugins, PrintWriter err) {
  private static final String IMPORTER = "alpgen";
  private static final int MAX_MEBIBYTES = 1;

  String yaml(String process, Path file) {
    CardImporter importer =
        plugins
            .find(PluginType.IMPORTER, IMPORTER)
            .orElseThrow(
                () ->
                    cannotStart(
                        "import needs the alpgen plugin. " + plugins.offer(PluginType.IMPORTER)));
    String text = TextFile.read(file, MAX_MEBIBYTES);
    CardImporter.Translation translation;
    try {
      translation = importer.translate(process, text);
    } catch (BadInputException refused) {
      var report = new ProblemReport(file.toString());
      refused.problems().forEach(problem -> report.add(Source.NOWHERE, problem.message()));
      throw report.refusal();
    }
    translation.remarks().forEach(remark -> err.println(file + ": " + remark));

    UncheckedCard unchecked =
        UncheckedCard.of(
            "the translation of " + file,
            file.resolveSibling(""),
            translation.yaml(),
            line -> Source.NOWHERE);
    ChosenPlugins.of(unchecked, plugins, KernelSettings.all());
    String pdf =
        unchecked.accept(card -> card.get(Setting.of(PdfLibrary.KEY, "", ValueType.text())));
    try {
      PdfLibrary.around(unchecked.folder(), System.getenv()).find(pdf);
    } catch (BadInputException absent) {
      err.println("Before you run it: " + absent.getMessage());
    }
    return translation.yaml();
  }
}
