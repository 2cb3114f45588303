package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts programs in a folder, as a user does. */
record Shell(Path folder) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String SCRIPT = ROOT.resolve("alphorn").toString();

  record Ending(int status, String out, String err) {}

  Ending start(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Ending(status, Files.readString(out), Files.readString(err));
  }

  /** Runs Alphorn with arguments that hold no spaces. */
  Ending alphorn(String arguments) throws IOException, InterruptedException {
    return start(
        Map.of(), Stream.concat(Stream.of(SCRIPT), Stream.of(arguments.split(" ", -1))).toList());
  }

  /** The same, where it must succeed. */
  Ending succeed(String arguments) throws IOException, InterruptedException {
    Ending ending = alphorn(arguments);
    assertThat(ending.status()).as(ending.err()).isZero();
    return ending;
  }

  JsonNode result(String run) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(run).resolve("result.json").toFile());
  }
}
