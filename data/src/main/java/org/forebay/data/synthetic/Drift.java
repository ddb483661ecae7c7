package org.forebay.data.synthetic;

import java.util.Random;

/** A first-order autoregression with mean 0 and variance 1. */
final class Drift {
  private final Random random;
  private final double memory;
  private double value;

  /** The correlation falls to 1/e over {@code steps}. */
  Drift(Random random, double steps) {
    this.random = random;
    this.memory = StrictMath.exp(-1 / steps);
    this.value = random.nextGaussian();
  }

  double next() {
    value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    return value;
  }
}
