package org.alphorn.plugins.spark;

import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The Spark application: one job for each batch that comes in on standard input. */
public final class Driver {
  /** With several tasks for each slot, a slow machine does not hold up the rest for long. */
  private static final int TASKS_PER_SLOT = 2;

  private Driver() {}

  /**
   * Runs the driver. The arguments are the components of the executor's shipment, in their order.
   */
  public static void main(String[] arguments) throws IOException {
    var replies =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    System.setOut(System.err);
    var requests = new DataInputStream(System.in);
    Path jar = Path.of(arguments[0]);
    Path cargo = Path.of(arguments[2]);
    var conf =
        new SparkConf().setAppName("Alphorn").setIfMissing("spark.driver.maxResultSize", "0");
    String options = "spark.executor.extraJavaOptions";
    conf.set(
        options,
        (conf.get(options, "") + " " + Stream.of(arguments).skip(3).collect(joining(" "))).strip());

    try (var spark = new JavaSparkContext(conf)) {
      spark.setLogLevel("WARN");
      Stream.of(jar, cargo).forEach(file -> spark.addFile(file.toString()));
      while (hasMore()) {
        int count = requests.readInt();
        Broadcast<byte[]> batch = spark.broadcast(requests.readNBytes(requests.readInt()));
        List<byte[]> results =
            spark
                .parallelize(
                    IntStream.range(0, count).boxed().toList(),
                    Math.min(count, TASKS_PER_SLOT * spark.defaultParallelism()))
                .mapPartitions(
                    new Units(
                        String.valueOf(jar.getFileName()),
                        arguments[1],
                        String.valueOf(cargo.getFileName()),
                        batch))
                .collect();
        batch.destroy();
        replies.writeInt(spark.defaultParallelism());
        for (byte[] result : results) {
          replies.writeInt(result.length);
          replies.write(result);
        }
        replies.flush();
      }
    }
  }

  /** Waits for the next request, or for the end of the input. */
  private static boolean hasMore() throws IOException {
    System.in.mark(1);
    boolean more = System.in.read() >= 0;
    System.in.reset();
    return more;
  }
}
