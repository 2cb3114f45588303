package org.alphorn.testkit;

import static org.alphorn.testkit.Laws.require;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.launcher.Library;
import org.alphorn.launcher.card.Card;
import org.alphorn.launcher.job.Job;

/** Checks a decayer's channels, events and cross sections. */
final class DecayerChecks {
  /** A card that makes one such particle, and the key for its mode. */
  private record Source(Particle parent, String outgoing, String key) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source(Particle.TOP, "[t, b~]", "decays.top"),
              new Source(Particle.ANTI_TOP, "[t~, b]", "decays.top"),
          new Source(Particle.W_PLUS, "[W+]", "decays.w"),
              new Source(Particle.W_MINUS, "[W-]", "decays.w"),
          new Source(Particle.Z, "[Z]", "decays.z"),
              new Source(Particle.HIGGS, "[W+, H]", "decays.higgs"));

  private DecayerChecks() {}

  static void check(Decayer decayer, Library.Run card) throws IOException {
    Job job = card.job();
    Parameters model = job.setup(job.values()).model();
    require(
        SOURCES.stream().anyMatch(source -> !decayer.modes(source.parent(), model).isEmpty()),
        "It has no mode for a top, W, Z or Higgs boson.");
    for (Source source : SOURCES) {
      Map<String, List<DecayChannel>> modes = decayer.modes(source.parent(), model);
      if (modes.isEmpty()) {
        continue;
      }
      Library.Run made =
          card.set(
              "outgoing=" + source.outgoing(),
              "events=100",
              "precision=0.02",
              "warmUp={iterations: 3, points: 5000}");
      Library.Outcome stable = made.set("seed=1001").run(event -> {});
      for (var mode : modes.entrySet()) {
        String subject = "mode " + mode.getKey() + " of " + source.parent().symbol();
        double ratio = checkChannels(source.parent(), mode.getValue(), model, subject);
        if (ratio > 0) {
          Library.Outcome decayed =
              made.set(Card.assignment(source.key(), List.of(mode.getKey()))).run(EventLaws::check);
          Laws.requireAgreement(
              decayed.crossSectionPb(),
              ratio * stable.crossSectionPb(),
              Math.hypot(decayed.errorPb(), ratio * stable.errorPb()),
              "The cross section with the " + subject);
        }
      }
    }
  }

  /**
   * Checks a mode's decay channels, and returns the summed branching ratio of those that are open.
   */
  private static double checkChannels(
      Particle parent, List<DecayChannel> channels, Parameters model, String subject) {
    channels.forEach(channel -> checkCharge(parent, channel.products(), subject));
    double ratio =
        channels.stream()
            .filter(
                channel ->
                    channel.products().stream().mapToDouble(DecayChannel.Product::mass).sum()
                        < model.mass(parent))
            .mapToDouble(DecayChannel::branchingRatio)
            .sum();
    require(
        ratio <= 1 + 1e-9 && channels.stream().allMatch(channel -> channel.branchingRatio() >= 0),
        "The branching ratios of the " + subject + " must lie between 0 and 1.");
    return ratio;
  }

  private static void checkCharge(
      Particle parent, List<DecayChannel.Product> products, String subject) {
    require(
        products.size() == 2
            && products.stream().mapToInt(each -> each.particle().chargeInThirds()).sum()
                == parent.chargeInThirds(),
        "The "
            + subject
            + " must have two products that conserve charge, but has "
            + products
            + ".");
    products.stream()
        .filter(each -> !each.products().isEmpty())
        .forEach(each -> checkCharge(each.particle(), each.products(), subject));
  }
}
