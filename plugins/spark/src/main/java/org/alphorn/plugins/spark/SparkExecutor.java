package org.alphorn.plugins.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.executor.Executor;

/**
 * Distributes work units with Apache Spark. Its driver is a process of its own, so that Spark's
 * libraries and flags never meet Alphorn's, and this class can be listed without them.
 */
public final class SparkExecutor implements Executor {
  private static final Pattern STANDALONE = Pattern.compile("spark://([^:,/]+):(\\d{1,5})");
  private static final int CONNECT_MILLISECONDS = 5000;

  /** The JDK's packages that Spark reaches into. */
  private static final List<String> OPENED =
      List.of(
          "java.lang",
          "java.lang.invoke",
          "java.io",
          "java.net",
          "java.nio",
          "java.util",
          "java.util.concurrent",
          "sun.nio.ch");

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String description() {
    return "Apache Spark: spark://HOST:PORT, or spark:MASTER for any other master";
  }

  @Override
  public Cluster open(String address, Shipment shipment) throws IOException {
    String master =
        address.replaceFirst("(?i)^spark://", "spark://").replaceFirst("(?i)^spark(:(?!//)|$)", "");
    Path jar = Executor.jarOf(SparkExecutor.class);
    var spark = new Installation(jar.resolveSibling(""), System.getenv());
    Path jars = spark.jars();
    if (master.isEmpty()) {
      throw BadInputException.cannotStart("--executor names no master. Write spark://HOST:PORT.");
    } else if (!Files.isDirectory(jars)) {
      throw BadInputException.cannotStart(
          "Spark's jars are not in " + jars + ". Point SPARK_HOME at an installation of Spark 4.");
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "-cp",
            spark.driverClassPath(),
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master,
            "--deploy-mode",
            "client",
            "--class",
            SparkExecutor.class.getPackageName() + ".Driver",
            jar.toString(),
            shipment.jar().toString(),
            shipment.entryClass(),
            shipment.cargo().toString()));
    command.addAll(shipment.jvmFlags());
    var driver = new ProcessBuilder(command);
    reach(master)
        .filter(InetAddress::isLoopbackAddress)
        .ifPresent(
            local -> driver.environment().putIfAbsent("SPARK_LOCAL_IP", local.getHostAddress()));
    return new DriverProcess(driver, shipment.cargo().resolveSibling("spark.log"));
  }

  /**
   * Returns the address of a standalone master, and refuses one that does not answer. Spark itself
   * would take a minute to give up.
   */
  private static Optional<InetAddress> reach(String master) {
    var standalone = STANDALONE.matcher(master);
    if (!standalone.matches()) {
      return Optional.empty();
    }
    try (var socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(standalone.group(1), Integer.parseInt(standalone.group(2))),
          CONNECT_MILLISECONDS);
      return Optional.of(socket.getInetAddress());
    } catch (IOException | IllegalArgumentException unreachable) {
      throw BadInputException.cannotStart(
          "no Spark master answers at " + master + ". Start one, or correct the address.");
    }
  }
}
