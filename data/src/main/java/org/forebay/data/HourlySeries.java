package org.forebay.data;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/** Consecutive hourly values held in memory. */
final class HourlySeries implements Series {
  private final Instant first;
  private final double[] values;

  HourlySeries(Instant first, double[] values) {
    this.first = first;
    this.values = values;
  }

  boolean hasInfinity() {
    return Arrays.stream(values).anyMatch(Double::isInfinite);
  }

  @Override
  public double at(Instant hour) {
    long index = Math.floorDiv(hour.getEpochSecond() - first.getEpochSecond(), 3600);
    return index >= 0 && index < values.length ? values[(int) index] : Double.NaN;
  }

  @Override
  public double[] over(Horizon horizon) {
    double[] result = new double[horizon.hours()];
    for (int hour = 0; hour < result.length; hour++) {
      result[hour] = at(horizon.instant(hour));
      if (Double.isNaN(result[hour])) {
        throw new InputException(
            "A series has no value for " + horizon.time(hour).toOffsetDateTime() + ".",
            "Give a value for every hour of the horizon.");
      }
    }
    return result;
  }

  @Override
  public Optional<Span> span() {
    return Optional.of(new Span(first, first.plus(Duration.ofHours(values.length))));
  }
}
