package org.alphorn.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.kernel.simd.Lanes;

/** Starts programs in a folder, as a user does. */
record Shell(Path folder) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String SCRIPT = ROOT.resolve("alphorn").toString();

  /** Calls share their compiled formulas. */
  private static final Lanes LANES = Lanes.widest();

  record Ending(int status, String out, String err) {}

  Ending start(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    return await(launch(environment, command));
  }

  Process launch(Map<String, String> environment, List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  Ending await(Process process) throws IOException, InterruptedException {
    return new Ending(
        process.waitFor(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  /** Runs Alphorn in this JVM, which is far quicker. An @ stands for the folder. */
  Ending call(String arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Alphorn.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            () -> LANES,
            Stream.of((arguments + " --plugin-dir=../target/plugins").split(" ", -1))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new));
    return new Ending(status, out.toString(), err.toString());
  }

  /** Starts the script with arguments that hold no spaces. */
  Process launch(String arguments) throws IOException {
    return launch(
        Map.of(), Stream.concat(Stream.of(SCRIPT), Stream.of(arguments.split(" ", -1))).toList());
  }

  /** Calls it, where it must succeed. */
  Ending succeed(String arguments) {
    Ending ending = call(arguments);
    assertThat(ending.status()).as(ending.err()).isZero();
    return ending;
  }

  JsonNode result(String run) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(run).resolve("result.json").toFile());
  }
}
