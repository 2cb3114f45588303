package org.alphorn.kernel.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alphorn.kernel.store.Decoder;
import org.alphorn.kernel.store.Format;
import org.alphorn.kernel.unweighting.ExactFactors;

/** Where a warm-up is kept for later runs with the same physics. */
final class WarmUpFile {
  private static final Format FORMAT = new Format("warm-up", 1);
  private static final String UNSET = "not set";

  /** Empty if the file does not exist yet. */
  final Optional<Findings> findings;

  private final Path file;
  private final Map<String, String> physics;
  private final List<String> channels;

  WarmUpFile(Path file, Map<String, String> physics, Setup setup) throws IOException {
    this.file = file;
    this.physics = physics;
    channels = describeChannels(setup);
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file)) {
      throw Format.refusal(file, "is a folder. Name a file for the warm-up.");
    } else if (Files.exists(file)) {
      findings = Optional.of(read(FORMAT.read(file)));
    } else if (Files.isDirectory(folder) && Files.isWritable(folder)) {
      findings = Optional.empty();
    } else {
      throw Format.refusal(
          file, "cannot be written. Name a file in a folder that you may write to.");
    }
  }

  void write(Findings fresh) throws IOException {
    FORMAT.write(
        file,
        out -> {
          out.list(
              physics.entrySet(),
              setting -> {
                out.text(setting.getKey());
                out.text(setting.getValue());
              });
          out.list(channels, out::text);
          out.list(fresh.channels(), channel -> channel.write(out));
          fresh.exactFactors().write(out);
        });
  }

  private Findings read(Decoder in) {
    requireSamePhysics(
        in.list(() -> Map.entry(in.text(), in.text())).stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    if (!in.list(in::text).equals(channels)) {
      throw Format.refusal(
          file, "was made with plugins that give other channels. Use those, or name a new file.");
    }
    return new Findings(in.list(() -> ChannelState.read(in)), ExactFactors.read(in));
  }

  private void requireSamePhysics(Map<String, String> stored) {
    var keys = new TreeSet<>(stored.keySet());
    keys.addAll(physics.keySet());
    var differences = new StringBuilder();
    for (String key : keys) {
      String there = stored.getOrDefault(key, UNSET);
      String here = physics.getOrDefault(key, UNSET);
      if (!there.equalsIgnoreCase(here)) {
        differences.append("\n  %s is %s there, but %s here.".formatted(key, there, here));
      }
    }
    if (!differences.isEmpty()) {
      throw Format.refusal(
          file,
          "is the warm-up of other physics. Change the card, or name a new file." + differences);
    }
  }

  private static List<String> describeChannels(Setup setup) {
    List<List<String>> coordinates = setup.coordinates();
    return IntStream.range(0, coordinates.size())
        .mapToObj(
            i ->
                "%s; %s helicities; %s coordinates"
                    .formatted(
                        setup.integrands.get(i).channel().subprocessClass(),
                        setup.integrands.get(i).helicityChoices(),
                        coordinates.get(i).size()))
        .toList();
  }
}
