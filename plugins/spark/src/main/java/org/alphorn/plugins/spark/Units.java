package org.alphorn.plugins.spark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A Spark task: some units of a batch, done by the shipped Alphorn. */
record Units(String jar, String entryClass, String cargo, Broadcast<byte[]> batch)
    implements FlatMapFunction<Iterator<Integer>, byte[]> {
  /**
   * The worker of this JVM. It is static, since Spark gives tasks no other place to keep what has
   * been set up.
   */
  private static @Nullable Function<byte[], IntFunction<byte[]>> alphorn;

  @Override
  public Iterator<byte[]> call(Iterator<Integer> indices)
      throws IOException, ReflectiveOperationException {
    IntFunction<byte[]> units = started(this).apply(batch.value());
    List<byte[]> results = new ArrayList<>();
    indices.forEachRemaining(index -> results.add(units.apply(index)));
    return results.iterator();
  }

  @SuppressWarnings("unchecked") // The type is the shipment's contract.
  private static synchronized Function<byte[], IntFunction<byte[]>> started(Units task)
      throws IOException, ReflectiveOperationException {
    if (alphorn == null) {
      var loader =
          new URLClassLoader(
              new URL[] {Path.of(SparkFiles.get(task.jar)).toUri().toURL()},
              ClassLoader.getPlatformClassLoader());
      alphorn =
          (Function<byte[], IntFunction<byte[]>>)
              loader
                  .loadClass(task.entryClass)
                  .getConstructor(Path.class)
                  .newInstance(Path.of(SparkFiles.get(task.cargo)));
    }
    return alphorn;
  }
}
