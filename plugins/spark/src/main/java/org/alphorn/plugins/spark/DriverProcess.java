package org.alphorn.plugins.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.alphorn.api.executor.Executor;

/** Alphorn's end of the pipes to the {@link Driver}. */
final class DriverProcess implements Executor.Cluster {
  private static final int PATIENCE_SECONDS = 10;

  private final Process process;
  private final Path log;
  private final DataOutputStream requests;
  private final DataInputStream replies;
  private int slots = 1;

  DriverProcess(ProcessBuilder driver, Path log) throws IOException {
    this.log = log;
    process = driver.redirectError(log.toFile()).start();
    requests = new DataOutputStream(process.getOutputStream());
    replies = new DataInputStream(process.getInputStream());
  }

  @Override
  public int slots() {
    return slots;
  }

  @Override
  public List<byte[]> map(byte[] batch, int count) throws IOException {
    try {
      requests.writeInt(count);
      requests.writeInt(batch.length);
      requests.write(batch);
      requests.flush();
      slots = replies.readInt();
      List<byte[]> results = new ArrayList<>();
      while (results.size() < count) {
        byte[] result = new byte[replies.readInt()];
        replies.readFully(result);
        results.add(result);
      }
      return results;
    } catch (IOException broken) {
      throw new IOException("Spark's driver has stopped" + lastComplaint(), broken);
    }
  }

  /**
   * Closes the driver's input, which tells it to stop. The same happens if this process is killed.
   */
  @Override
  public void close() throws IOException {
    try {
      requests.close();
      process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
  }

  private String lastComplaint() throws IOException {
    try (var lines = Files.lines(log, ISO_8859_1)) {
      return lines
          .filter(line -> line.matches("\\S.*(Exception|Error).*"))
          .reduce((earlier, later) -> later)
          .map(line -> ": " + line)
          .orElse("");
    }
  }
}
