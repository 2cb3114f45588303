package org.alphorn.launcher.job;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.alphorn.kernel.cluster.UnitServer;
import org.alphorn.kernel.pdf.PdfLibrary;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.card.UncheckedCard;
import org.alphorn.launcher.plugins.Plugins;

/**
 * Computes work units on another machine, from the zip file that {@link JobPackager} has made of a
 * job's card, plugins and parton densities.
 */
public final class RemoteWorker implements Function<byte[], IntFunction<byte[]>> {
  static final String CARD = "card";
  static final String PDF_NAME = "pdf-name";
  static final String PDFS = "pdfs";
  static final String PLUGINS = "plugins";

  private final Function<byte[], IntFunction<byte[]>> work;

  /** Unpacks the zip file into a new folder beside it, and prepares the job. */
  public RemoteWorker(Path zip) throws IOException {
    Path folder = Files.createTempDirectory(zip.toAbsolutePath().resolveSibling(""), "alphorn");
    try (var packed = FileSystems.newFileSystem(zip);
        var files = Files.walk(packed.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy(file, folder.resolve(file.toString()));
      }
    }
    String pdf = Files.readString(folder.resolve(PDF_NAME));
    Path pdfs = folder.resolve(PDFS);
    UncheckedCard card =
        new UncheckedCard("the shipped card")
            .override("shipped", Files.readAllLines(folder.resolve(CARD)))
            .override(
                "shipped",
                List.of(
                    "outputs=[]",
                    Card.assignment(
                        PdfLibrary.KEY,
                        List.of(Files.exists(pdfs) ? pdfs.resolve(pdf).toString() : pdf))));
    Plugins plugins = Plugins.discover(List.of(folder.resolve(PLUGINS)), System.err::println);
    work = new UnitServer(Job.prepare(card, plugins, Lanes.widest()).generator().physics());
  }

  @Override
  public IntFunction<byte[]> apply(byte[] batch) {
    return work.apply(batch);
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling(""));
    Files.copy(from, to);
  }
}
