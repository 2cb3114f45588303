package org.alphorn.api.event;

/** The momenta of a block of points, as one column for each particle and component. */
public interface Momenta {
  /** The number of points. */
  int size();

  double[] energy(int particle);

  double[] px(int particle);

  double[] py(int particle);

  double[] pz(int particle);

  /** Returns the squared invariant mass of some particles at one point. */
  default double massSquared(int[] particles, int point) {
    double energy = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int particle : particles) {
      energy += energy(particle)[point];
      x += px(particle)[point];
      y += py(particle)[point];
      z += pz(particle)[point];
    }
    return energy * energy - x * x - y * y - z * z;
  }
}
