package org.alphorn.kernel.decay;

import static org.alphorn.api.model.Particle.BOTTOM;
import static org.alphorn.api.model.Particle.CHARM;
import static org.alphorn.api.model.Particle.DOWN;
import static org.alphorn.api.model.Particle.ELECTRON;
import static org.alphorn.api.model.Particle.MUON;
import static org.alphorn.api.model.Particle.NU_E;
import static org.alphorn.api.model.Particle.NU_MU;
import static org.alphorn.api.model.Particle.NU_TAU;
import static org.alphorn.api.model.Particle.STRANGE;
import static org.alphorn.api.model.Particle.TAU;
import static org.alphorn.api.model.Particle.UP;
import static org.alphorn.api.model.Particle.W_PLUS;
import static org.alphorn.api.model.Particle.Z;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alphorn.api.decay.DecayChannel;
import org.alphorn.api.decay.DecayChannel.Product;
import org.alphorn.api.decay.Decayer;
import org.alphorn.api.model.Parameters;
import org.alphorn.api.model.Particle;
import org.alphorn.kernel.model.Fermions;
import org.alphorn.kernel.model.Widths;

/** The decays of W and Z to two fermions, with tree-level branching ratios. */
public final class BosonDecayer implements Decayer {
  @Override
  public String name() {
    return "bosons";
  }

  @Override
  public String description() {
    return "W and Z to two fermions";
  }

  @Override
  public Map<String, List<DecayChannel>> modes(Particle parent, Parameters model) {
    return switch (parent) {
      case W_PLUS, W_MINUS -> wModes(parent, model);
      case Z -> zModes(model);
      default -> Map.of();
    };
  }

  private static Map<String, List<DecayChannel>> wModes(Particle w, Parameters model) {
    double mixed = model.cabibboSin() * model.cabibboSin();
    Map<String, List<DecayChannel>> modes = new LinkedHashMap<>();
    modes.put("electron", List.of(wChannel(w, NU_E, ELECTRON, 1, model)));
    modes.put("muon", List.of(wChannel(w, NU_MU, MUON, 1, model)));
    modes.put("tau", List.of(wChannel(w, NU_TAU, TAU, 1, model)));
    modes.put("leptonic", all(modes));
    modes.put(
        "hadronic",
        List.of(
            wChannel(w, UP, DOWN, 1 - mixed, model),
            wChannel(w, CHARM, STRANGE, 1 - mixed, model),
            wChannel(w, UP, STRANGE, mixed, model),
            wChannel(w, CHARM, DOWN, mixed, model)));
    modes.put("inclusive", all(modes));
    return modes;
  }

  private static Map<String, List<DecayChannel>> zModes(Parameters model) {
    Map<String, List<DecayChannel>> modes = new LinkedHashMap<>();
    modes.put("electron", zChannels(model, ELECTRON));
    modes.put("muon", zChannels(model, MUON));
    modes.put("tau", zChannels(model, TAU));
    modes.put("leptonic", all(modes));
    modes.put("neutrinos", zChannels(model, NU_E, NU_MU, NU_TAU));
    modes.put("bottom", zChannels(model, BOTTOM));
    modes.put("hadronic", zChannels(model, DOWN, UP, STRANGE, CHARM, BOTTOM));
    modes.put("inclusive", all(modes));
    return modes;
  }

  private static DecayChannel wChannel(
      Particle w, Particle up, Particle down, double mixing, Parameters model) {
    var widths = new Widths(model);
    double ratio = Fermions.colours(up) * mixing * widths.wToLeptons() / widths.total(w);
    return w == W_PLUS ? channel(up, down, ratio, model) : channel(down, up, ratio, model);
  }

  private static List<DecayChannel> zChannels(Parameters model, Particle... fermions) {
    var widths = new Widths(model);
    return Stream.of(fermions)
        .map(each -> channel(each, each, widths.zToPair(each) / widths.total(Z), model))
        .toList();
  }

  private static DecayChannel channel(
      Particle fermion, Particle barred, double ratio, Parameters model) {
    return new DecayChannel(
        List.of(
            new Product(fermion, Fermions.eventMass(fermion, model)),
            new Product(barred.anti(), Fermions.eventMass(barred, model))),
        ratio);
  }

  private static List<DecayChannel> all(Map<String, List<DecayChannel>> modes) {
    return modes.values().stream().flatMap(List::stream).distinct().toList();
  }
}
