package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the script in a miniature project, with shell scripts for Java and Maven. */
class StartScriptTest {
  private static final String SOURCE = "plugins/toy/src/main/Toy.java";

  @TempDir Path home;
  private Path project;

  @BeforeEach
  void layOutTheProject() throws IOException {
    project = home.resolve("my project");
    write(project.resolve("alphorn"), Files.readString(Path.of("../alphorn")));
    write(project.resolve("pom.xml"), "  <module>plugins/toy</module>\n");
    write(project.resolve(SOURCE), "");
    Files.createSymbolicLink(home.resolve("link"), Path.of("my project/alphorn"));
    installJava("17.0.1");
    write(
        home.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo "chatter of the build"
        echo build >> ../builds
        mkdir -p launcher/target/classes target/plugins
        touch launcher/target/alphorn.jar target/plugins/toy.jar
        test ! -e broken
        """);
  }

  @Test
  void scriptsThatStartTogetherBuildOnceAndPassTheirArgumentsOn() throws Exception {
    for (Process script : List.of(start(), start(), start())) {
      assertThat(new String(script.getInputStream().readAllBytes(), UTF_8))
          .doesNotContain("chatter")
          .endsWith(
              "<-Xmx1g><-Da=*><-jar><"
                  + project.toRealPath()
                  + "/launcher/target/alphorn.jar><run><my card>");
      assertThat(script.waitFor()).isZero();
    }
    assertThat(builds()).isEqualTo(1);
    assertThat(project.resolve("launcher/target/classes")).doesNotExist();
  }

  @Test
  void aChangedOrDeletedSourceOrAMissingJarIsNoticed() throws Exception {
    start().waitFor();
    age();
    Files.writeString(project.resolve(SOURCE), "changed");
    start().waitFor();
    age();
    Files.delete(project.resolve(SOURCE));
    start().waitFor();
    Files.delete(project.resolve("target/plugins/toy.jar"));
    start().waitFor();
    assertThat(builds()).isEqualTo(4);
  }

  @Test
  void aFailedBuildDoesNotCountAsBuilt() throws Exception {
    Files.createFile(project.resolve("broken"));
    assertThat(start().waitFor()).isEqualTo(1);
    assertThat(start().waitFor()).isEqualTo(1);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    installJava("1.8.0_402");
    Process script = start();
    assertThat(new String(script.getErrorStream().readAllBytes(), UTF_8))
        .contains("Java 17", "1.8.0_402");
    assertThat(script.waitFor()).isEqualTo(1);
  }

  private Process start() throws IOException {
    var script = new ProcessBuilder("./link", "run", "my card").directory(home.toFile());
    script.environment().put("JAVA_HOME", home.toString());
    script.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    script.environment().put("ALPHORN_JAVA_OPTS", "-Xmx1g -Da=*");
    return script.start();
  }

  private void installJava(String version) throws IOException {
    write(
        home.resolve("bin/java"),
        """
        #!/bin/sh
        case "$*" in *-version) echo 'openjdk version "%s"' >&2 ;; *) printf '<%%s>' "$@" ;; esac
        """
            .formatted(version));
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  /** Dates everything back, so that the next change is newer on any file system. */
  private void age() throws IOException {
    try (var files = Files.walk(project)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
