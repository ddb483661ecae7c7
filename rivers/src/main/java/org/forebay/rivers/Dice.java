package org.forebay.rivers;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.forebay.data.Horizon;
import org.forebay.data.Series;

/** The draws that random cases are made of. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** A whole number, both ends included. */
  int from(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  double between(double least, double most) {
    return least + random.nextDouble() * (most - least);
  }

  /** Every order of magnitude between the two is as likely. */
  double magnitude(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  /** A noisy daily wave, which swings by about this share of its mean. */
  Series daily(Horizon horizon, double mean, double swing) {
    double phase = between(0, 24);
    double[] values = new double[horizon.hours()];
    Arrays.setAll(
        values,
        hour ->
            mean
                * (1
                    + swing
                        * (0.7 * StrictMath.sin((hour + phase) * Math.PI / 12)
                            + between(-0.3, 0.3))));
    return Series.hourly(horizon.instant(0), values);
  }

  /** One value, but another for a spell of hours that never includes the first. */
  Series spell(Horizon horizon, double usual, double during) {
    double[] values = new double[horizon.hours()];
    Arrays.fill(values, usual);
    int from = from(1, values.length - 1);
    Arrays.fill(values, from, from(from, values.length), during);
    return Series.hourly(horizon.instant(0), values);
  }
}
