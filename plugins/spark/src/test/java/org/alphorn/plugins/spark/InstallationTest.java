package org.alphorn.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order is that of {@code AbstractCommandBuilder.buildClassPath} in Spark's launcher. */
class InstallationTest {
  @Test
  void theDriverFindsHadoopAndYarnAsSparksLauncherLetsIt(@TempDir Path conf) throws IOException {
    Files.writeString(
        conf.resolve("spark-defaults.conf"), "spark.driver.extraClassPath  /x.jar \n");
    var environment =
        Map.of(
            "SPARK_HOME", "/spark",
            "SPARK_CONF_DIR", conf.toString(),
            "HADOOP_CONF_DIR", "/hadoop",
            "YARN_CONF_DIR", "/yarn",
            "SPARK_DIST_CLASSPATH", "/hadoop:/lib/*::/more.jar");
    assertThat(new Installation(Path.of("/bundled"), environment).driverClassPath())
        .isEqualTo("/x.jar:" + conf + ":/spark/jars/*:/hadoop:/yarn:/lib/*:/more.jar");
  }

  @Test
  void anEmptyVariableCountsAsUnset() throws IOException {
    var environment = Map.of("SPARK_HOME", "", "HADOOP_CONF_DIR", "");
    assertThat(new Installation(Path.of("/bundled"), environment).driverClassPath())
        .isEqualTo("/bundled/conf:/bundled/jars/*");
  }
}
