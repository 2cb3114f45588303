package org.alphorn.api.executor;

import java.io.Closeable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.alphorn.api.Plugin;

/**
 * Distributes a run's work units to other machines; selected by {@code --executor NAME:ADDRESS}.
 * The result of a unit depends on its bytes alone, so it may be done twice, or again after a
 * machine is lost.
 */
public interface Executor extends Plugin {
  /**
   * The two files that must be copied to another machine. That machine loads the entry class from
   * the jar, in a class loader that sees the JDK alone, and calls its constructor with the {@link
   * Path} of the second file. The new object is a {@code Function<byte[], IntFunction<byte[]>>}: it
   * takes a batch, and gives the result of each unit by its index. It is thread-safe.
   *
   * @param jar Alphorn's own code
   * @param cargo an archive with the run's card, plugins and parton densities
   * @param jvmFlags the flags that Java needs on that machine for full speed
   */
  record Shipment(Path jar, String entryClass, Path cargo, List<String> jvmFlags) {}

  /** A connection to machines that have the files of a {@link Shipment}. One thread uses it. */
  interface Cluster extends Closeable {
    /** How many units can be worked on at once. */
    int slots();

    /**
     * Computes the units 0 to {@code count - 1} of a batch, and returns their results in that
     * order.
     */
    List<byte[]> map(byte[] batch, int count) throws IOException;
  }

  /**
   * Connects to a cluster.
   *
   * @param address the whole value of {@code --executor}, with this plugin's name in front
   * @throws org.alphorn.api.card.BadInputException if the address or the installation is unusable
   */
  Cluster open(String address, Shipment shipment) throws IOException;

  /** The jar that a class was loaded from. */
  static Path jarOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException notAPath) {
      throw new IOException("the jar of " + type.getName() + " cannot be found", notAPath);
    }
  }
}
