package org.alphorn.kernel.run;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Where a run works.
 *
 * @param scratchFolder where candidates wait to be written
 * @param progress called often, on the thread that starts the run
 */
public record Site(int threads, Path scratchFolder, Consumer<Progress> progress) {}
