package org.alphorn.launcher.job;

import static org.alphorn.launcher.input.Faults.cannotStart;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.alphorn.api.executor.Executor;
import org.alphorn.kernel.lanes.Lanes;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.pdf.PdfSet;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.Draft;
import org.alphorn.launcher.plugins.Kind;
import org.alphorn.launcher.plugins.Plugins;

/**
 * A job's card, plugins and parton densities in a zip file, and the worker that is made of that
 * elsewhere.
 */
public final class Cargo implements Function<byte[], IntFunction<byte[]>> {
  private static final String CARD = "card";
  private static final String PDF_NAME = "pdf-name";
  private static final String PDFS = "pdfs";
  private static final String PLUGINS = "plugins";

  private final Function<byte[], IntFunction<byte[]>> work;

  /** Unpacks it into a new folder beside it. */
  public Cargo(Path zip) throws IOException {
    Path folder = Files.createTempDirectory(zip.toAbsolutePath().resolveSibling(""), "alphorn");
    try (var packed = FileSystems.newFileSystem(zip);
        var files = Files.walk(packed.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy(file, folder.resolve(file.toString()));
      }
    }
    String pdf = Files.readString(folder.resolve(PDF_NAME));
    Path pdfs = folder.resolve(PDFS);
    Draft draft =
        new Draft("the shipped card")
            .override("shipped", Files.readAllLines(folder.resolve(CARD)))
            .override(
                "shipped",
                List.of(
                    "outputs=[]",
                    Card.assignment(
                        PdfLibrary.KEY,
                        List.of(Files.exists(pdfs) ? pdfs.resolve(pdf).toString() : pdf))));
    Plugins plugins = Plugins.discover(List.of(folder.resolve(PLUGINS)), System.err::println);
    work = Job.prepare(draft, plugins, Lanes.widest()).generator().remoteWork();
  }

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
      Files.write(packed.getPath(CARD), job.card().assignments(job.physicsSettings()));
      Files.writeString(packed.getPath(PDF_NAME), pdf.name());
      for (var file : pdf.files().entrySet()) {
        copy(file.getValue(), packed.getPath(PDFS, file.getKey()));
      }
      List<Path> jars =
          job.plugins().jars(Set.of(Kind.PROCESS, Kind.MAPPER, Kind.DECAYER, Kind.CUTS));
      for (int i = 0; i < jars.size(); i++) {
        copy(jars.get(i), packed.getPath(PLUGINS, i + ".jar"));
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

  @Override
  public IntFunction<byte[]> apply(byte[] batch) {
    return work.apply(batch);
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling(""));
    Files.copy(from, to);
  }
}
