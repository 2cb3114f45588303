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
import org.alphorn.launcher.plugins.PluginType;

/** Sends a job to a cluster. */
final class JobPackager {
  private JobPackager() {}

  /**
   * Packs a job's card, plugins and parton densities into a zip file, and passes it to the executor
   * that an address names.
   */
  static Executor.Cluster connect(String address, Job job, Path scratch) throws IOException {
    String name = address.split(":", 2)[0];
    Executor executor =
        job.plugins()
            .find(PluginType.EXECUTOR, name)
            .orElseThrow(
                () ->
                    cannotStart(
                        "there is no executor \"%s\". %s docs/production.md says how to add Spark's."
                            .formatted(name, job.plugins().offer(PluginType.EXECUTOR))));
    Path zip = scratch.resolve("cargo.zip").toAbsolutePath();
    Files.deleteIfExists(zip);
    try (var packed = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      PdfSet.Location pdf = job.generator().config().pdf();
      Files.write(
          packed.getPath(RemoteWorker.CARD),
          job.card().assignments(new Dependencies(job).weightSettings()));
      Files.writeString(packed.getPath(RemoteWorker.PDF_NAME), pdf.name());
      for (var file : pdf.files().entrySet()) {
        RemoteWorker.copy(file.getValue(), packed.getPath(RemoteWorker.PDFS, file.getKey()));
      }
      List<Path> jars =
          job.plugins()
              .jars(
                  Set.of(
                      PluginType.PROCESS, PluginType.MAPPER, PluginType.DECAYER, PluginType.CUTS));
      for (int i = 0; i < jars.size(); i++) {
        RemoteWorker.copy(jars.get(i), packed.getPath(RemoteWorker.PLUGINS, i + ".jar"));
      }
    }
    List<String> flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(
                flag ->
                    flag.matches(
                        "--add-(modules|exports)=.*|-XX:(CompileCommand|Tier\\w+|FreqInlineSize)=.*|-Djdk\\.incubator.*"))
            .toList();
    return executor.open(
        address,
        new Executor.Shipment(
            Executor.jarOf(RemoteWorker.class), RemoteWorker.class.getName(), zip, flags));
  }
}
