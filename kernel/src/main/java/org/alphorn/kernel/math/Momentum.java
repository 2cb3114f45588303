package org.alphorn.kernel.math;

import org.alphorn.api.output.Event;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;

/** A four-momentum, for the work on single events. */
public record Momentum(double energy, double x, double y, double z) {
  public static Momentum massless(double energy, Vector3D direction) {
    return new Momentum(1, direction.getX(), direction.getY(), direction.getZ()).times(energy);
  }

  public static Momentum of(Event.Entry entry) {
    return new Momentum(entry.energy(), entry.px(), entry.py(), entry.pz());
  }

  public double ptSquared() {
    return x * x + y * y;
  }

  public double rapidity() {
    return FastMath.log((energy + z) / (energy - z)) / 2;
  }

  /** The azimuth between the two, from 0 to π. */
  public double deltaPhi(Momentum other) {
    return FastMath.atan2(Math.abs(x * other.y - y * other.x), x * other.x + y * other.y);
  }

  /** E, px, py or pz. */
  public double component(int mu) {
    return mu == 0 ? energy : mu == 1 ? x : mu == 2 ? y : z;
  }

  public Momentum plus(Momentum other) {
    return new Momentum(energy + other.energy, x + other.x, y + other.y, z + other.z);
  }

  public Momentum minus(Momentum other) {
    return plus(other.times(-1));
  }

  public Momentum times(double factor) {
    return new Momentum(factor * energy, factor * x, factor * y, factor * z);
  }

  public double dot(Momentum other) {
    return energy * other.energy - x * other.x - y * other.y - z * other.z;
  }

  public Vector3D direction() {
    return new Vector3D(x, y, z).normalize();
  }

  /**
   * Boosts this momentum from the rest frame of a particle with this mass to the frame in which it
   * has that momentum.
   */
  public Momentum boostedWith(Momentum frame, double mass) {
    double boosted = (energy * frame.energy + x * frame.x + y * frame.y + z * frame.z) / mass;
    double pull = (energy + boosted) / (frame.energy + mass);
    return new Momentum(boosted, x + pull * frame.x, y + pull * frame.y, z + pull * frame.z);
  }

  public Momentum atRestIn(Momentum frame, double mass) {
    return boostedWith(new Momentum(frame.energy, -frame.x, -frame.y, -frame.z), mass);
  }
}
