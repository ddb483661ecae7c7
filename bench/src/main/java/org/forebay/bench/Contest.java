package org.forebay.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A benchmark whose every iteration is one short round, in which the sides take turns. A machine
 * whose speed drifts then slows them alike. The figures are JMH's auxiliary counters, not its
 * score.
 */
@Warmup(iterations = 0)
@Measurement(iterations = 7, time = 20, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Contest extends Measured {
  /** The length of a side's turn, unless its job takes longer. */
  static final double TURN_SECONDS = 0.25;

  /** Repeats a job for at least this long, and gives its mean time in ms. */
  static double millisOf(double seconds, Runnable job) {
    long start = System.nanoTime();
    long elapsed;
    int runs = 0;
    do {
      job.run();
      runs++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < seconds * 1e9);
    return elapsed / 1e6 / runs;
  }
}
