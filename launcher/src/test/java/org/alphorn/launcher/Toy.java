package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.alphorn.api.Plugin;
import org.alphorn.api.card.RunCard;
import org.alphorn.api.card.Setting;
import org.alphorn.api.card.ValueType;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.event.Role;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.api.process.Cut;
import org.alphorn.api.process.HardProcess;
import org.alphorn.api.process.Outgoing;
import org.alphorn.api.process.ProcessDefinition;
import org.alphorn.api.standard.StandardCuts;
import org.alphorn.api.standard.StandardScales;

/** Plugins whose physics is set by a file in their jar, so that a test can make new versions. */
public final class Toy {
  private Toy() {}

  /** An on-shell Z with a jet. Its cuts are opaque, so the phase space does not follow them. */
  public static final class ZPlusJet implements HardProcess {
    private static final Setting<String> MODE =
        Setting.of("decays.z", "The decay", ValueType.text()).byDefault("toy-muon");

    @Override
    public String name() {
      return "toy";
    }

    @Override
    public String description() {
      return "A Z and a jet";
    }

    @Override
    public List<Setting<?>> settings() {
      return Setting.all(List.of(MODE), StandardCuts.settings(), newKeys("toy.extra"));
    }

    @Override
    public ProcessDefinition define(RunCard card, Parameters model) {
      double jetPt = value("jetPt", 0);
      double leptonPt = value("leptonPt", 0);
      var process =
          ProcessDefinition.builder()
              .finalState(
                  Outgoing.onShell(Particle.Z, new Outgoing.Mode(MODE.key(), card.get(MODE))))
              .jets(1)
              .electroweakOrder(1)
              .cuts(StandardCuts.jets(card, 1))
              .cuts(List.of(minSumPt(Role.JET, jetPt)))
              .scale("constant", StandardScales.constant(value("scale", 90)));
      return (leptonPt > 0 ? process.cuts(List.of(minSumPt(Role.LEPTON, leptonPt))) : process)
          .build();
    }

    private static Cut minSumPt(Role role, double pt) {
      return Cut.keeping(Set.of(role), event -> event.sumPt(Set.of(role)) > pt).beamSymmetric();
    }
  }

  /** One more mode of the Z. */
  public static class Muons implements Decayer {
    @Override
    public String name() {
      return "muons";
    }

    @Override
    public String description() {
      return "Z to muons";
    }

    @Override
    public List<Setting<?>> settings() {
      return newKeys(name() + ".extra");
    }

    @Override
    public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
      var pair =
          List.of(
              new DecayChannel.Product(Particle.MUON, 0.1),
              new DecayChannel.Product(Particle.MUON.anti(), 0.1));
      return parent == Particle.Z
          ? Map.of(mode(), List.of(new DecayChannel(pair, value("ratio", 0.03))))
          : Map.of();
    }

    String mode() {
      return "toy-muon";
    }
  }

  /** The same under names that no card chooses. */
  public static final class Unused extends Muons {
    @Override
    public String name() {
      return "unused";
    }

    @Override
    String mode() {
      return "toy-unused";
    }
  }

  /**
   * Writes a plugin's jar, in place of any before it.
   *
   * @param values such as {@code jetPt=30}, with spaces between them
   */
  static void install(Path folder, Class<? extends Plugin> type, String version, String values)
      throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    try (var earlier =
        Files.newDirectoryStream(Files.createDirectories(folder), type.getSimpleName() + "*")) {
      for (Path jar : earlier) {
        Files.delete(jar);
      }
    }
    // Java caches a jar's contents by its path, so each gets a new one.
    Path file = Files.createTempFile(folder, type.getSimpleName(), ".jar");
    try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Class<?> each : Toy.class.getNestMembers()) {
        String name = each.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (var code = Objects.requireNonNull(Toy.class.getResourceAsStream("/" + name))) {
          code.transferTo(jar);
        }
      }
      Class<?> contract = type == ZPlusJet.class ? HardProcess.class : Decayer.class;
      jar.putNextEntry(new JarEntry("META-INF/services/" + contract.getName()));
      jar.write(type.getName().getBytes(UTF_8));
      jar.putNextEntry(new JarEntry("toy.properties"));
      jar.write(values.replace(' ', '\n').getBytes(UTF_8));
    }
  }

  private static List<Setting<?>> newKeys(String key) {
    return value("newKey", 0) > 0
        ? List.of(Setting.of(key, "A later addition", ValueType.flag()).byDefault(false))
        : List.of();
  }

  private static double value(String name, double byDefault) {
    try (var file = Objects.requireNonNull(Toy.class.getResourceAsStream("/toy.properties"))) {
      var values = new Properties();
      values.load(file);
      return Double.parseDouble(values.getProperty(name, Double.toString(byDefault)));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
