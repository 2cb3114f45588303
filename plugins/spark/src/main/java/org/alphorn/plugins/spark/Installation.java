package org.alphorn.plugins.spark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * The Spark that the environment points at.
 *
 * @param defaultHome the installation to use without {@code SPARK_HOME}
 */
record Installation(Path defaultHome, Map<String, String> environment) {
  Path jars() {
    return home().resolve("jars");
  }

  /**
   * Returns the class path in the order of Spark's own launcher. YARN and HDFS find their settings
   * on it.
   */
  String driverClassPath() throws IOException {
    Path conf = folder("SPARK_CONF_DIR", home().resolve("conf"));
    Path defaultsFile = conf.resolve("spark-defaults.conf");
    var defaults = new Properties();
    if (Files.isRegularFile(defaultsFile)) {
      try (var reader = Files.newBufferedReader(defaultsFile)) {
        defaults.load(reader);
      }
    }
    return Stream.of(
            defaults.getProperty("spark.driver.extraClassPath", "").strip(),
            conf.toString(),
            jars() + File.separator + "*",
            variable("HADOOP_CONF_DIR"),
            variable("YARN_CONF_DIR"),
            variable("SPARK_DIST_CLASSPATH"))
        .flatMap(entries -> Stream.of(entries.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.isEmpty()) // Java would take it for the working folder.
        .distinct()
        .collect(joining(File.pathSeparator));
  }

  private Path home() {
    return folder("SPARK_HOME", defaultHome);
  }

  private Path folder(String name, Path byDefault) {
    return variable(name).isEmpty() ? byDefault : Path.of(variable(name));
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
