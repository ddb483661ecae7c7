package org.forebay.data;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/**
 * A quantity over time, in the internal units: m3/s, hm3, m, MW and money per MWh. The value of an
 * hour is the mean over that hour.
 */
public interface Series {
  Series ZERO = constant(0);

  /** An upper limit that never binds. */
  Series UNLIMITED = constant(Double.POSITIVE_INFINITY);

  static Series constant(double value) {
    return new Constant(value);
  }

  /** Consecutive hours from {@code first} on. NaN marks a missing hour. */
  static Series hourly(Instant first, double... values) {
    return new HourlySeries(first, values.clone());
  }

  /** The value of the hour that begins at this instant, or NaN if it is missing. */
  double at(Instant hour);

  /**
   * The value of every hour of the horizon.
   *
   * @throws InputException naming the first hour that is missing
   */
  double[] over(Horizon horizon);

  /** The hours that the series covers, gaps included; empty if it holds at all times. */
  Optional<Span> span();

  /** From the start of the first hour to the end of the last. */
  record Span(Instant from, Instant until) {}

  /** The same value at all times. */
  record Constant(double value) implements Series {
    @Override
    public double at(Instant hour) {
      return value;
    }

    @Override
    public double[] over(Horizon horizon) {
      double[] values = new double[horizon.hours()];
      Arrays.fill(values, value);
      return values;
    }

    @Override
    public Optional<Span> span() {
      return Optional.empty();
    }
  }
}
