package org.forebay.data.synthetic;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;

/**
 * Made-up hourly output of a level solar plant, fitted to no data. As with {@link Synthetic}, a
 * seed gives the same numbers on every JVM, and a longer horizon only adds hours.
 */
final class SyntheticSolar {
  private static final double TILT_OF_THE_EARTH = Math.toRadians(23.44);
  private static final double SPRING_EQUINOX_DAY = 80;

  private SyntheticSolar() {}

  /** The sun's height, dimmed by spells of cloud that last days and by showers that last hours. */
  static Series output(Horizon horizon, Renewable.Site site, double capacityMw, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Drift spells = new Drift(random, 60);
    Drift showers = new Drift(random, 4);
    double[] mw = new double[horizon.hours()];
    for (int hour = 0; hour < mw.length; hour++) {
      double cloud = 1 / (1 + StrictMath.exp(0.9 - 1.6 * spells.next() - 0.9 * showers.next()));
      mw[hour] =
          capacityMw * height(horizon.instant(hour).plusSeconds(1800), site) * (1 - 0.8 * cloud);
    }
    return Series.hourly(horizon.instant(0), mw);
  }

  /** The sine of the sun's elevation on a circular orbit, or 0 at night. */
  private static double height(Instant instant, Renewable.Site site) {
    OffsetDateTime time = instant.atOffset(ZoneOffset.UTC);
    double year = 2 * Math.PI * (time.getDayOfYear() - SPRING_EQUINOX_DAY) / 365.25;
    double declination = TILT_OF_THE_EARTH * StrictMath.sin(year);
    double fromNoon =
        Math.toRadians(time.toLocalTime().toSecondOfDay() / 240.0 - 180 + site.longitude());
    double latitude = Math.toRadians(site.latitude());
    return Math.max(
        0,
        StrictMath.sin(latitude) * StrictMath.sin(declination)
            + StrictMath.cos(latitude) * StrictMath.cos(declination) * StrictMath.cos(fromNoon));
  }
}
