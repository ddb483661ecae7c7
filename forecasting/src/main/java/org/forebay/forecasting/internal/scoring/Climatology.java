package org.forebay.forecasting.internal.scoring;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.data.Series;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.history.Season;

/** The values of the same hour, UTC, within 15 days of the date in the years that were fitted. */
public final class Climatology {
  private static final int REACH_DAYS = 15;
  private static final int DAY_NUMBERS = 366;

  /** By hour, then by day of the year. */
  private final Map<Integer, List<Double>> seen = new HashMap<>();

  private final Map<Integer, Distribution> usual = new HashMap<>();

  /** There is a value for each hour of some day before {@code until}. */
  public Climatology(Series actual, Instant until) {
    for (Instant hour = actual.span().orElseThrow().from();
        hour.isBefore(until);
        hour = hour.plusSeconds(3600)) {
      double value = actual.at(hour);
      if (!Double.isNaN(value)) {
        seen.computeIfAbsent(key(hour), none -> new ArrayList<>()).add(value);
      }
    }
  }

  public Distribution at(Instant hour) {
    return usual.computeIfAbsent(key(hour), key -> around(key / DAY_NUMBERS, key % DAY_NUMBERS));
  }

  /** A season that was never seen takes the nearest that was. */
  private Distribution around(int hour, int day) {
    List<Double> values = new ArrayList<>();
    for (int reach = REACH_DAYS; values.isEmpty() && reach < DAY_NUMBERS; reach += REACH_DAYS) {
      for (int other = 0; other < DAY_NUMBERS; other++) {
        if (Season.daysApart(day, other) <= reach) {
          values.addAll(seen.getOrDefault(hour * DAY_NUMBERS + other, List.of()));
        }
      }
    }
    return Distribution.equallyLikely(
        values.isEmpty()
            ? new double[] {0}
            : values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static int key(Instant hour) {
    OffsetDateTime time = hour.atOffset(ZoneOffset.UTC);
    return time.getHour() * DAY_NUMBERS + time.getDayOfYear() - 1;
  }
}
