package org.alphorn.plugins.pythia;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Gzip at its fastest level: events are mostly random digits, which repay no long search. */
final class QuickGzipStream extends GZIPOutputStream {
  QuickGzipStream(OutputStream out) throws IOException {
    super(out, 1 << 16);
    def.setLevel(Deflater.BEST_SPEED);
  }
}
