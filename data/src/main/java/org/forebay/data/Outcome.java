package org.forebay.data;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way that a day can turn out, given the weather state in which it began. */
public final class Outcome {
  private final double probability;
  private final double[] profileMw;
  private final double[] next;

  private Outcome(double probability, double[] profileMw, double[] next) {
    this.probability = probability;
    this.profileMw = profileMw;
    this.next = next;
  }

  /**
   * Makes an outcome.
   *
   * @param probability of this outcome, given its state
   * @param profileMw renewable output for the clock hours 0 to 23
   * @param next the probability of each of the next day's states
   */
  public static Outcome of(double probability, double[] profileMw, double[] next) {
    if (profileMw.length != 24 || !Arrays.stream(profileMw).allMatch(Double::isFinite)) {
      throw new InputException(
          "An outcome's profile is not 24 finite numbers.",
          "Give the MW of the clock hours 0 to 23.");
    }
    Require.distribution("an outcome's next states", next);
    return new Outcome(probability, profileMw.clone(), next.clone());
  }

  public double probability() {
    return probability;
  }

  /** The output in a clock hour from 0 to 23. */
  public double renewableMw(int clockHour) {
    return profileMw[clockHour];
  }

  /** The output in each of the clock hours 0 to 23. */
  public double[] profileMw() {
    return profileMw.clone();
  }

  /** The probability of each of the next day's states. */
  public double[] next() {
    return next.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome that
        && Double.compare(probability, that.probability) == 0
        && Arrays.equals(profileMw, that.profileMw)
        && Arrays.equals(next, that.next);
  }

  @Override
  public int hashCode() {
    return Objects.hash(probability, Arrays.hashCode(profileMw), Arrays.hashCode(next));
  }
}
