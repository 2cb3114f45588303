package org.alphorn.launcher;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.importer.CardImporter;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.run.Generator;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.card.Selection;
import org.alphorn.launcher.input.Faults;
import org.alphorn.launcher.input.Source;
import org.alphorn.launcher.input.TextFile;
import org.alphorn.launcher.plugins.Kind;
import org.alphorn.launcher.plugins.Plugins;

/** Turns an ALPGEN card into one of ours, and checks all of that which takes no time. */
record Importing(Plugins plugins, PrintWriter err) {
  private static final String IMPORTER = "alpgen";
  private static final int MOST_MEBIBYTES = 1;

  String yaml(String process, Path file) {
    CardImporter importer =
        plugins
            .find(Kind.IMPORTER, IMPORTER)
            .orElseThrow(
                () ->
                    cannotStart("import needs the alpgen plugin. " + plugins.offer(Kind.IMPORTER)));
    String text = TextFile.read(file, MOST_MEBIBYTES);
    CardImporter.Translation translation;
    try {
      translation = importer.translate(process, text);
    } catch (BadInputException refused) {
      var faults = new Faults(file.toString());
      refused.problems().forEach(problem -> faults.add(Source.NOWHERE, problem.message()));
      throw faults.refusal();
    }
    translation.remarks().forEach(remark -> err.println(file + ": " + remark));

    Draft draft =
        Draft.of(
            "the translation of " + file,
            file.resolveSibling(""),
            translation.yaml(),
            line -> Source.NOWHERE);
    Selection.of(draft, plugins, Generator.settings());
    String pdf = draft.accept(card -> card.get(Setting.of(PdfLibrary.KEY, "", ValueType.text())));
    try {
      PdfLibrary.around(draft.folder(), System.getenv()).find(pdf);
    } catch (BadInputException absent) {
      err.println("Before you run it: " + absent.getMessage());
    }
    return translation.yaml();
  }
}
