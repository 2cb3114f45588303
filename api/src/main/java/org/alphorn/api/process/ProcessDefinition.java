package org.alphorn.api.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.alphorn.api.card.Setting;

/**
 * The definition of a process: what two partons produce, at which coupling order, within which
 * cuts, and at which scale.
 */
public final class ProcessDefinition {
  private final List<List<Outgoing>> finalStates;
  private final int jets;
  private final int coreJets;
  private final OptionalInt electroweakOrder;
  private final boolean lowestOrder;
  private final boolean massiveCharm;
  private final OptionalDouble resonanceVetoWindow;
  private final List<Cut> cuts;
  private final Map<String, Scale> scales;
  private final Predicate<Subprocess> filter;
  private final List<String> warnings;
  private final Map<String, Object> valuesInForce;

  private ProcessDefinition(Builder builder) {
    finalStates = List.copyOf(builder.finalStates);
    jets = builder.jets;
    coreJets = builder.coreJets;
    electroweakOrder = builder.electroweakOrder;
    lowestOrder = builder.lowestOrder;
    massiveCharm = builder.massiveCharm;
    resonanceVetoWindow = builder.resonanceVetoWindow;
    cuts = builder.cuts.stream().distinct().toList();
    scales = Collections.unmodifiableMap(new LinkedHashMap<>(builder.scales));
    filter = builder.filter;
    warnings = builder.warnings.stream().distinct().toList();
    valuesInForce = Collections.unmodifiableMap(new LinkedHashMap<>(builder.valuesInForce));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The alternatives whose cross sections are added, each without its jets. */
  public List<List<Outgoing>> finalStates() {
    return finalStates;
  }

  public int jets() {
    return jets;
  }

  /** The number of jets that belong to the lowest order, and so are not radiation. */
  public int coreJets() {
    return coreJets;
  }

  /**
   * The maximum number of electroweak or Yukawa couplings in a diagram; empty if none was given.
   */
  public OptionalInt electroweakOrder() {
    return electroweakOrder;
  }

  /** Whether the kernel is to find the fewest electroweak couplings that give a diagram. */
  public boolean isAtLowestElectroweakOrder() {
    return lowestOrder;
  }

  /**
   * The half-width, in units of MΓ, of the vetoed window in p² around a resonance; empty if the
   * propagators have their widths.
   */
  public OptionalDouble resonanceVetoWindow() {
    return resonanceVetoWindow;
  }

  public boolean hasMassiveCharm() {
    return massiveCharm;
  }

  public List<Cut> cuts() {
    return cuts;
  }

  /** The choices of {@code scale.choice} besides {@code fixed}; the first is the default. */
  public Map<String, Scale> scales() {
    return scales;
  }

  public boolean includes(Subprocess subprocess) {
    return filter.test(subprocess);
  }

  /** The warnings for the user about the process's defaults and approximations. */
  public List<String> warnings() {
    return warnings;
  }

  /** The values that apply to keys without a default of their own, by key. */
  public Map<String, Object> valuesInForce() {
    return valuesInForce;
  }

  /** Collects a definition. It needs at least one final state and one scale. */
  public static final class Builder {
    private final List<List<Outgoing>> finalStates = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Object> valuesInForce = new LinkedHashMap<>();
    private final Map<String, Scale> scales = new LinkedHashMap<>();
    private int jets;
    private int coreJets;
    private boolean lowestOrder;
    private boolean massiveCharm;
    private OptionalDouble resonanceVetoWindow = OptionalDouble.empty();
    private OptionalInt electroweakOrder = OptionalInt.empty();
    private Predicate<Subprocess> filter = subprocess -> true;

    private Builder() {}

    /**
     * Adds an alternative, such as one charge of a W. A process of jets alone adds one without
     * particles.
     */
    public Builder finalState(Outgoing... particles) {
      finalStates.add(List.of(particles));
      return this;
    }

    /** Sets the number of light jets that accompany each final state. */
    public Builder jets(int count) {
      jets = count;
      return this;
    }

    /**
     * Sets how many of the jets belong to the lowest order. The clustering for matching does not
     * treat them as radiation.
     */
    public Builder coreJets(int count) {
      coreJets = count;
      return this;
    }

    /** Keeps the diagrams with at most this many electroweak or Yukawa couplings. */
    public Builder electroweakOrder(int couplings) {
      electroweakOrder = OptionalInt.of(couplings);
      lowestOrder = false;
      return this;
    }

    /**
     * Keeps the diagrams with the fewest electroweak or Yukawa couplings for which any subprocess
     * has a diagram.
     */
    public Builder lowestElectroweakOrder() {
      electroweakOrder = OptionalInt.empty();
      lowestOrder = true;
      return this;
    }

    /**
     * Takes the widths out of all propagators, which keeps gauge invariance beside on-shell bosons,
     * and drops the points with |p² − M²| below {@code window} times MΓ instead. A window of 2/π
     * keeps the area of the Breit-Wigner peak.
     */
    public Builder resonanceVetoWindow(double window) {
      resonanceVetoWindow = OptionalDouble.of(window);
      return this;
    }

    /** Gives charm its mass, and so takes it out of the beams and the jets. */
    public Builder massiveCharm() {
      massiveCharm = true;
      return this;
    }

    public Builder cuts(List<? extends Cut> more) {
      cuts.addAll(more);
      return this;
    }

    /** Offers a scale by name. The first one offered is the default. */
    public Builder scale(String name, Scale scale) {
      scales.put(name, scale);
      return this;
    }

    /** Keeps only the subprocesses that meet a condition. It must treat both beams alike. */
    public Builder keeping(Predicate<Subprocess> condition) {
      filter = filter.and(condition);
      return this;
    }

    /**
     * Warns of a default or an approximation that can move the answer by a percent, in whole
     * sentences with the cure. The warning appears on the screen, in {@code result.json} and the
     * report.
     */
    public Builder warning(String causeAndCure) {
      warnings.add(causeAndCure);
      return this;
    }

    /**
     * States the value that applies where the card leaves out a key whose default depends on other
     * keys. It is shown and stored like any default. An infinite number stands for no limit on an
     * energy, and is shown as the collider's energy.
     */
    public <T> Builder inForce(Setting<T> setting, T value) {
      valuesInForce.put(setting.key(), value);
      return this;
    }

    public ProcessDefinition build() {
      if (finalStates.isEmpty() || scales.isEmpty()) {
        throw new IllegalStateException("A process needs a final state and a scale.");
      }
      return new ProcessDefinition(this);
    }
  }
}
