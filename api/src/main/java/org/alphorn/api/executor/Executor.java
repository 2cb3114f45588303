package org.alphorn.api.executor;

import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.alphorn.api.Plugin;

/**
 * Deals out a run's work units to other machines; selected by {@code --executor NAME:ADDRESS}. A
 * unit is a pure function of its bytes, so it may be done twice, or again after a machine is lost.
 */
public interface Executor extends Plugin {
  /**
   * All that another machine needs, in two files to be copied there. It loads the entry class from
   * the jar, in a loader that sees the JDK alone, and calls its constructor with the {@link Path}
   * of the cargo. That object is a {@code Function<byte[], IntFunction<byte[]>>}, from a batch to
   * the result of each of its units, and is safe for many threads.
   *
   * @param jvmFlags which that machine's Java needs for full speed
   */
  record Shipment(Path jar, String entryClass, Path cargo, List<String> jvmFlags) {}

  /** Machines that have a shipment. Used by one thread. */
  interface Cluster extends Closeable {
    /** How many units can be worked on at once. */
    int slots();

    /** The results of a batch's units, from 0 up to their count. */
    List<byte[]> map(byte[] batch, int count) throws IOException;
  }

  /**
   * Connects to a cluster.
   *
   * @param address all that the user gave, with this plugin's name in front
   * @throws org.alphorn.api.card.BadInputException if that cannot work
   */
  Cluster open(String address, Shipment shipment) throws IOException;

  /** The jar that a class was loaded from. */
  static Path jarOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException strange) {
      throw new IOException("the jar of " + type.getName() + " cannot be found", strange);
    }
  }
}
