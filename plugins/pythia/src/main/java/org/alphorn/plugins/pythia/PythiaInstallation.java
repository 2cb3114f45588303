package org.alphorn.plugins.pythia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alphorn.api.card.BadInputException.cannotStart;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Pythia 8 that {@code pythia8-config} names, and a compiler for it. */
final class PythiaInstallation {
  private static final String CONFIG = "pythia8-config";
  private static final int LINES_SHOWN = 8;

  private final Path config;
  private final List<String> compiler;
  private final Map<String, String> environment;

  /** Finds Pythia and a compiler, and refuses a machine that lacks either. */
  PythiaInstallation(Map<String, String> userEnvironment) throws IOException, InterruptedException {
    environment = new HashMap<>(userEnvironment);
    config =
        onPath(CONFIG)
            .orElseThrow(
                () ->
                    cannotStart(
                        "Pythia 8 was not found, as pythia8-config is not on the PATH. Install it with"
                            + " \"conda install -c conda-forge pythia8\" or from https://pythia.org,"
                            + " and put its bin folder on the PATH."));
    compiler =
        compiler()
            .orElseThrow(
                () ->
                    cannotStart(
                        "Pythia's main program needs a C++ compiler, but none was found. Install one"
                            + " with \"apt install g++\" or \"conda install -c conda-forge"
                            + " cxx-compiler\", or name it in CXX."));
    // These variables may be left over from another Pythia, and would then win over this one's.
    String data = ask("--xmldoc");
    if (new File(data).isDirectory()) {
      environment.put("PYTHIA8DATA", data);
    }
    String libraries = ask("--libdir");
    environment.computeIfPresent(
        "LD_LIBRARY_PATH", (name, old) -> libraries + File.pathSeparator + old);
  }

  /**
   * Builds the main program in a folder. It is not optimised, since nearly all time is spent in
   * Pythia's library.
   */
  Path compile(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve(MainProgram.NAME), MainProgram.source());
    List<String> command = new ArrayList<>(compiler);
    command.addAll(List.of("-o", "shower", MainProgram.NAME));
    command.addAll(words(ask("--cxxflags", "--libs")));
    command.addAll(List.of("-O0", "-w"));
    Process process = start(command, folder);
    String output = outputOf(process);
    if (process.waitFor() != 0) {
      throw cannotStart(
          "%s could not build the main program with the Pythia of %s. It needs Pythia 8.3, and a compiler that suits that build; name another in CXX. It said:\n%s"
              .formatted(
                  compiler.get(0),
                  config,
                  output.lines().limit(LINES_SHOWN).collect(Collectors.joining("\n"))));
    }
    return folder.resolve("shower").toAbsolutePath();
  }

  /** Starts a program, whose errors come with its output. */
  Process start(List<String> command, Path folder) throws IOException {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  /**
   * Returns the compiler that the user chose, else that of a conda environment with Pythia, else
   * the system's.
   */
  private Optional<List<String>> compiler() throws IOException {
    List<String> chosen = new ArrayList<>(words(environment.getOrDefault("CXX", "")));
    if (!chosen.isEmpty()) {
      String name = chosen.get(0);
      Optional<Path> found = name.contains("/") ? executable(Path.of(name)) : onPath(name);
      chosen.set(
          0,
          found
              .orElseThrow(
                  () ->
                      cannotStart("CXX names " + name + ", which is no program. Mend or unset it."))
              .toString());
      return Optional.of(chosen);
    }
    try (var own = Files.newDirectoryStream(config.resolveSibling(""), "*-conda-*-c++")) {
      for (Path each : own) {
        return Optional.of(List.of(each.toString()));
      }
    }
    return Stream.of("c++", "g++", "clang++")
        .flatMap(name -> onPath(name).stream())
        .findFirst()
        .map(path -> List.of(path.toString()));
  }

  private String ask(String... options) throws IOException, InterruptedException {
    Process process =
        start(
            Stream.concat(Stream.of(config.toString()), Stream.of(options)).toList(), Path.of("."));
    String answer = outputOf(process).strip();
    if (process.waitFor() != 0) {
      throw cannotStart(config + " does not work. Install Pythia anew. It said: " + answer);
    }
    return answer;
  }

  private Optional<Path> onPath(String name) {
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> executable(Path.of(folder, name)).stream())
        .findFirst();
  }

  private static Optional<Path> executable(Path file) {
    return Optional.of(file.toAbsolutePath())
        .filter(each -> Files.isRegularFile(each) && Files.isExecutable(each));
  }

  private static String outputOf(Process process) throws IOException {
    try (var output = process.getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    }
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
