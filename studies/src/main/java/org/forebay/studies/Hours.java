package org.forebay.studies;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Series;

/** Consecutive hours, which need not begin at midnight. The first one's zone sets the days. */
public record Hours(ZonedDateTime first, int count) {
  public Hours {
    if (count < 1) {
      throw new InputException("A span of " + count + " hours is empty.", "Give at least one.");
    }
  }

  /** The hours of whole local days. */
  public static Hours of(Horizon horizon) {
    return new Hours(horizon.time(0), horizon.hours());
  }

  /** When an hour, counted from 0, begins. */
  public ZonedDateTime time(int hour) {
    return first.plusHours(hour);
  }

  /**
   * The value of every hour, in a new array.
   *
   * @throws InputException if one is missing
   */
  public double[] valuesOf(Series series) {
    double[] values = new double[count];
    for (int hour = 0; hour < count; hour++) {
      ZonedDateTime time = time(hour);
      values[hour] = series.at(time.toInstant());
      if (Double.isNaN(values[hour])) {
        throw gap(series, time);
      }
    }
    return values;
  }

  /** The series knows its file and line, and names them when asked for a day from this hour. */
  private static InputException gap(Series series, ZonedDateTime time) {
    InputException plain =
        new InputException(
            "A series has no value for " + time.toOffsetDateTime() + ".",
            "Give a value for every hour, or choose a start and days that have them.");
    int clock = time.withZoneSameInstant(ZoneOffset.UTC).toLocalTime().toSecondOfDay();
    ZoneOffset midnightNow = ZoneOffset.ofTotalSeconds(clock <= 43_200 ? -clock : 86_400 - clock);
    try {
      series.over(Horizon.of(midnightNow, time.withZoneSameInstant(midnightNow).toLocalDate(), 1));
      return plain;
    } catch (InputException located) {
      return new InputException(located.place(), plain.problem(), plain.remedy());
    }
  }
}
