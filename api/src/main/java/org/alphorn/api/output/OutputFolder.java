package org.alphorn.api.output;

import java.io.IOException;
import java.io.OutputStream;

/** Where a run's files go. A file gets its name only when the whole run has been written. */
public interface OutputFolder {
  /** A buffered stream to a new file, whose name has no folder in it. The caller closes it. */
  OutputStream create(String fileName) throws IOException;
}
