package org.alphorn.launcher.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.alphorn.api.card.BadInputException;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.ProcessDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  /** The content of the jars. */
  public static final class Toy implements HardProcess {
    @Override
    public String name() {
      return "toy";
    }

    @Override
    public String description() {
      return "A process to find";
    }

    @Override
    public ProcessDefinition define(RunCard card, Parameters model) {
      throw new AssertionError("Discovery defines no process.");
    }
  }

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aJarGivesItsPluginAndVersionOnceHoweverOftenItIsReached() throws IOException {
    Path jar = jar("toy.jar", Toy.class.getName());
    Files.createSymbolicLink(folder.resolve("via-link.jar"), jar);
    assertThat(discover(jar, folder).installed())
        .filteredOn(each -> each.plugin().name().equals("toy"))
        .singleElement()
        .extracting(Installed::kind, Installed::version, Installed::jar)
        .containsExactly(PluginType.PROCESS, "4.2", jar.toString());
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPluginSeesTheApiButNotTheLaunchersLibraries() throws Exception {
    jar("toy.jar", Toy.class.getName());
    var loader =
        discover(folder).find(PluginType.PROCESS, "TOY").orElseThrow().getClass().getClassLoader();
    assertThat(loader.loadClass(RunCard.class.getName())).isSameAs(RunCard.class);
    assertThatThrownBy(() -> loader.loadClass("picocli.CommandLine"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void twoPluginsOfOneNameStopTheRunAndBothJarsAreNamed() throws IOException {
    jar("first.jar", Toy.class.getName());
    jar("second.jar", Toy.class.getName());
    assertThatThrownBy(() -> discover(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"toy\"", "first.jar", "second.jar");
  }

  @Test
  void whatCannotBeLoadedIsNamedAndTheRestWorks() throws IOException {
    Files.writeString(folder.resolve("garbage.jar"), "no archive");
    jar("lacking.jar", "org.example.Absent");
    jar("toy.jar", Toy.class.getName());
    assertThat(discover(folder.resolve("gone"), folder).names(PluginType.PROCESS)).contains("toy");
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("gone does not exist"),
            warning -> assertThat(warning).contains("garbage.jar"),
            warning -> assertThat(warning).contains("lacking.jar", "org.example.Absent"));
  }

  @Test
  void aJarForALaterApiIsNamedAndLeftOut() throws IOException {
    jar("later.jar", Toy.class.getName(), "99.1.0");

    assertThat(discover(folder).names(PluginType.PROCESS)).doesNotContain("toy");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("later.jar", "needs the API of Alphorn 99.1.0");
  }

  private Plugins discover(Path... places) {
    return Plugins.discover(List.of(places), warnings::add);
  }

  private Path jar(String name, String provider) throws IOException {
    return jar(name, provider, Plugins.alphornVersion());
  }

  private Path jar(String name, String provider, String api) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().putValue("Alphorn-Api-Version", api);
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, "4.2");
    String classFile = Toy.class.getName().replace('.', '/') + ".class";
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest);
        var code = Toy.class.getResourceAsStream("/" + classFile)) {
      jar.putNextEntry(new JarEntry(classFile));
      code.transferTo(jar);
      jar.putNextEntry(new JarEntry("META-INF/services/" + HardProcess.class.getName()));
      jar.write(provider.getBytes(UTF_8));
    }
    return folder.resolve(name);
  }
}
