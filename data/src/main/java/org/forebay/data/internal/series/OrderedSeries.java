package org.forebay.data.internal.series;

import java.time.Instant;
import java.util.Optional;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Series;

/** A limit that must not fall below another. Like a gap, a breach matters only in the horizon. */
public final class OrderedSeries implements Series {
  /** Relative: what rounding leaves between equal limits that were given in different units. */
  private static final double ROUNDING = 1e-12;

  private final Series series;
  private final Series floor;
  private final Place place;
  private final String problem;
  private final String remedy;

  private OrderedSeries(Series series, Series floor, Place place, String problem, String remedy) {
    this.series = series;
    this.floor = floor;
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  /**
   * The series, refused wherever it is below the floor. Constants are checked at once.
   *
   * @param problem a sentence without its full stop, so that the hour can follow
   */
  public static Series atLeast(
      Series series, Series floor, Place place, String problem, String remedy) {
    if (series instanceof Constant upper) {
      if (floor instanceof Constant lower && isBelow(upper.value(), lower.value())) {
        throw new InputException(place, problem + ".", remedy);
      }
      if (floor instanceof Constant || Double.isInfinite(upper.value())) {
        return series;
      }
    }
    return new OrderedSeries(series, floor, place, problem, remedy);
  }

  @Override
  public double at(Instant hour) {
    return series.at(hour);
  }

  @Override
  public double[] over(Horizon horizon) {
    double[] values = series.over(horizon);
    double[] least = floor.over(horizon);
    for (int hour = 0; hour < values.length; hour++) {
      if (isBelow(values[hour], least[hour])) {
        throw breach(horizon, hour);
      }
    }
    return values;
  }

  @Override
  public Optional<Span> span() {
    return series.span();
  }

  private InputException breach(Horizon horizon, int hour) {
    String when = problem + " at " + horizon.time(hour).toOffsetDateTime();
    Series source = series instanceof Constant ? floor : series;
    while (source instanceof OrderedSeries ordered) {
      source = ordered.series;
    }
    return source instanceof FileSeries file
        ? new InputException(
            file.placeOf(horizon.instant(hour)), when + " (column " + file.column() + ").", remedy)
        : new InputException(place, when + ".", remedy);
  }

  private static boolean isBelow(double value, double least) {
    return value < least - ROUNDING * Math.abs(least);
  }
}
