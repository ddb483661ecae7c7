package org.forebay.cli.internal.report;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;

/**
 * Places times on an axis by what the case's clocks showed. The page reads them as UTC, so ticks
 * fall on local midnights whatever the reader's zone.
 */
final class WallClock {
  private WallClock() {}

  static Spec axis(List<ZonedDateTime> times) {
    Spec repeated = new Spec();
    double[] places = new double[times.size()];
    for (int i = 0; i < places.length; i++) {
      ZonedDateTime time = times.get(i);
      ZoneOffsetTransition change = time.getZone().getRules().getTransition(time.toLocalDateTime());
      if (change == null) {
        places[i] = millis(time.toLocalDateTime());
      } else {
        // The hour that clocks repeat shares its place: half for each pass.
        places[i] =
            millis(change.getDateTimeAfter())
                + (time.toInstant().toEpochMilli()
                        - change.getDateTimeAfter().toEpochSecond(change.getOffsetBefore()) * 1000)
                    / 2.0;
        repeated.with(Integer.toString(i), label(time));
      }
    }
    String zone = times.isEmpty() ? "" : times.get(0).getZone().getId();
    return Axis.of("Time", zone.equals("Z") ? "UTC" : zone)
        .spec()
        .with("kind", "time")
        .with("values", places)
        .with("repeated", repeated);
  }

  /** The time of day, with its offset in the hour that clocks repeat. */
  static String label(ZonedDateTime time) {
    boolean repeated = time.getZone().getRules().getTransition(time.toLocalDateTime()) != null;
    return time.toLocalTime() + (repeated ? " UTC" + time.getOffset() : "");
  }

  static double millis(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) * 1000.0;
  }
}
