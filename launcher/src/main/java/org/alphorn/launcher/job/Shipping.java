package org.alphorn.launcher.job;

import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.launcher.plugins.Kind;

/** Sends a job to a cluster. */
final class Shipping {
  private Shipping() {}

  /** Packs a job's cargo in a folder, and hands it to the executor that an address names. */
  static Executor.Cluster connect(String address, Job job, Path scratch) throws IOException {
    String name = address.split(":", 2)[0];
    Executor executor =
        job.plugins()
            .find(Kind.EXECUTOR, name)
            .orElseThrow(
                () ->
                    cannotStart(
                        "there is no executor \"%s\". %s docs/production.md says how to add Spark's."
                            .formatted(name, job.plugins().offer(Kind.EXECUTOR))));
    Path zip = scratch.resolve("cargo.zip").toAbsolutePath();
    Files.deleteIfExists(zip);
    try (var packed = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      PdfSet.Source pdf = job.generator().pdfSource();
      Files.write(
          packed.getPath(Cargo.CARD),
          job.card().assignments(new Dependencies(job).weightSettings()));
      Files.writeString(packed.getPath(Cargo.PDF_NAME), pdf.name());
      for (var file : pdf.files().entrySet()) {
        Cargo.copy(file.getValue(), packed.getPath(Cargo.PDFS, file.getKey()));
      }
      List<Path> jars =
          job.plugins().jars(Set.of(Kind.PROCESS, Kind.MAPPER, Kind.DECAYER, Kind.CUTS));
      for (int i = 0; i < jars.size(); i++) {
        Cargo.copy(jars.get(i), packed.getPath(Cargo.PLUGINS, i + ".jar"));
      }
    }
    List<String> flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(
                flag ->
                    flag.matches(
                        "--add-modules=.*|-XX:(CompileCommand|Tier\\w+|FreqInlineSize)=.*|-Djdk\\.incubator.*"))
            .toList();
    return executor.open(
        address,
        new Executor.Shipment(Executor.jarOf(Cargo.class), Cargo.class.getName(), zip, flags));
  }
}
