package org.alphorn.kernel.network;

import java.util.Arrays;
import org.alphorn.kernel.simd.Lanes;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A network in training, by Adam (Kingma and Ba, arXiv:1412.6980). The network to draw from is the
 * mean over the latest steps, which is far less noisy than the last one.
 */
public final class NetworkTrainer {
  private static final double FIRST_RATE = 0.012;

  /** The rate falls as the inverse root of the steps from about here on. */
  private static final int SETTLING_STEPS = 300;

  /** The fraction of all steps that the mean runs over. */
  private static final double RECENT = 0.15;

  /**
   * The exponent of the points' weights grows from ½ towards 1, and is midway after this many
   * steps.
   */
  private static final double EXPONENT_STEPS = 600;

  private static final int EPOCHS = 2;

  private static final double MOMENTUM = 0.9;
  private static final double MEMORY = 0.99;
  private static final double FIRST_INPUT_SIZE = 0.35;

  /** What a checkpoint holds of a training. Each array has one entry for each parameter. */
  @SuppressWarnings("ArrayRecordComponent") // It is only stored, and never compared.
  public record State(
      Network latest,
      double[] mean,
      double[] velocity,
      double[] variance,
      double filled,
      int steps) {}

  private final Network latest;
  private final double[] mean;
  private final double[] velocity;
  private final double[] variance;
  private double filled;
  private int steps;

  /** Starts from the uniform density. */
  public NetworkTrainer(int conditions, int dimensions) {
    this(new Network(conditions, dimensions, firstParameters(conditions, dimensions)));
  }

  private NetworkTrainer(Network start) {
    latest = start;
    mean = start.parameters.clone();
    velocity = new double[mean.length];
    variance = new double[mean.length];
  }

  public static NetworkTrainer of(State state) {
    var trainer = new NetworkTrainer(state.latest());
    System.arraycopy(state.mean(), 0, trainer.mean, 0, trainer.mean.length);
    System.arraycopy(state.velocity(), 0, trainer.velocity, 0, trainer.mean.length);
    System.arraycopy(state.variance(), 0, trainer.variance, 0, trainer.mean.length);
    trainer.filled = state.filled();
    trainer.steps = state.steps();
    return trainer;
  }

  public State state() {
    return new State(latest, mean, velocity, variance, filled, steps);
  }

  /** Returns a new trainer that starts from what this one has learnt. */
  public NetworkTrainer fork() {
    var fork = new NetworkTrainer(network());
    fork.steps = Math.min(steps, SETTLING_STEPS);
    return fork;
  }

  /** Returns the network to draw from. */
  public Network network() {
    return new Network(latest.conditions, latest.dimensions, mean.clone());
  }

  /** Goes through the training set, in a random order, and returns the network to draw from. */
  public Network train(TrainingSet trainingSet, Lanes lanes) {
    var gradient = new Gradient(latest, lanes);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      int[] order = shuffled(trainingSet.rows(gradient.batch.length), new SplitMix64((long) steps));
      for (int from = 0; from + Gradient.BATCH <= order.length; from += Gradient.BATCH) {
        for (int i = 0; i < Gradient.BATCH; i++) {
          trainingSet.copy(order[from + i], gradient.batch, i);
        }
        step(gradient.compute(1 - 0.5 / (1 + steps / EXPONENT_STEPS)));
      }
    }
    return network();
  }

  private void step(double[] gradient) {
    filled += (1 - MEMORY) * (1 - filled);
    double rate = FIRST_RATE * Math.sqrt(filled / (1 + (double) ++steps / SETTLING_STEPS));
    double updateRate = 1 / (1 + RECENT * steps);
    double[] parameters = latest.parameters;
    for (int i = 0; i < gradient.length; i++) {
      velocity[i] = MOMENTUM * velocity[i] + (1 - MOMENTUM) * gradient[i];
      variance[i] = MEMORY * variance[i] + (1 - MEMORY) * gradient[i] * gradient[i];
    }
    for (int i = 0; i < gradient.length; i++) {
      parameters[i] += rate * velocity[i] / (Math.sqrt(variance[i]) + 1e-9);
      mean[i] += updateRate * (parameters[i] - mean[i]);
    }
  }

  /** Random weights for the inputs, and none for the outputs. */
  private static double[] firstParameters(int conditions, int dimensions) {
    var random = new SplitMix64(0L);
    double[] parameters = new double[Network.parameterCount(conditions, dimensions)];
    Arrays.setAll(
        parameters,
        i ->
            i % Network.PER_UNIT < Network.INPUTS
                ? random.nextDouble(-FIRST_INPUT_SIZE, FIRST_INPUT_SIZE)
                : 0);
    return parameters;
  }

  private static int[] shuffled(int count, UniformRandomProvider random) {
    int[] order = new int[count];
    for (int row = 0; row < count; row++) {
      int place = random.nextInt(row + 1);
      order[row] = order[place];
      order[place] = row;
    }
    return order;
  }
}
