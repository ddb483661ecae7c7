package org.forebay.data.internal.series;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Series;

/** The hourly means of a table's column. A gap is an error only for a horizon that meets it. */
public final class FileSeries implements Series {
  private static final int HOUR = 3600;
  private static final long MOST_HOURS = 300L * 366 * 24;

  private final String file;
  private final String column;
  private final Table.Readings readings;
  private final long first;
  private final double[] means;

  /**
   * Averages readings over the clock hours of a zone. An hour with any part missing is missing.
   *
   * @param convert from a reading to the internal unit
   */
  public FileSeries(
      String file,
      String column,
      Table.Readings readings,
      ZoneId zone,
      DoubleUnaryOperator convert) {
    this.file = file;
    this.column = column;
    this.readings = readings;
    long[] starts = readings.starts();
    long[] ends = readings.ends();
    int last = starts.length - 1;
    // The latest row sets the grid, since old offsets can differ from today's by part of an hour.
    long grid = time(starts[last], zone).truncatedTo(ChronoUnit.HOURS).toEpochSecond();
    first = starts[0] - Math.floorMod(starts[0] - grid, HOUR);
    long hours = (ends[last] - first + HOUR - 1) / HOUR;
    if (hours > MOST_HOURS) {
      throw new InputException(
          place(last),
          "This row is over 300 years later than line " + readings.lines()[0] + ".",
          "Correct the year in one of them.");
    }
    means = new double[(int) hours];
    int[] covered = new int[means.length];
    for (int row = 0; row <= last; row++) {
      double reading = readings.values()[row];
      double value = Double.isNaN(reading) ? reading : convert.applyAsDouble(reading);
      for (long from = starts[row]; from < ends[row]; ) {
        int hour = (int) ((from - first) / HOUR);
        long until = Math.min(ends[row], first + (hour + 1L) * HOUR);
        means[hour] += value * ((double) (until - from) / HOUR);
        covered[hour] += (int) (until - from);
        from = until;
      }
    }
    for (int hour = 0; hour < means.length; hour++) {
      if (covered[hour] < HOUR) {
        means[hour] = Double.NaN;
      }
    }
  }

  @Override
  public double at(Instant hour) {
    return at(hour.getEpochSecond());
  }

  private double at(long second) {
    long index = Math.floorDiv(second - first, HOUR);
    return index >= 0 && index < means.length ? means[(int) index] : Double.NaN;
  }

  @Override
  public double[] over(Horizon horizon) {
    long start = horizon.instant(0).getEpochSecond();
    double[] values = new double[horizon.hours()];
    for (int hour = 0; hour < values.length; hour++) {
      long second = start + (long) hour * HOUR;
      values[hour] = at(second);
      if (Double.isNaN(values[hour])) {
        throw gap(second, horizon.zone());
      }
    }
    return values;
  }

  @Override
  public Optional<Span> span() {
    Instant from = Instant.ofEpochSecond(first);
    return Optional.of(new Span(from, from.plus(means.length, ChronoUnit.HOURS)));
  }

  /** The row that an hour's value comes from. */
  Place placeOf(Instant hour) {
    return place(Math.max(rowAt(hour.getEpochSecond()), 0));
  }

  String column() {
    return column;
  }

  /** Walks through the hour to the first moment that has no value. */
  private InputException gap(long hour, ZoneId zone) {
    long[] ends = readings.ends();
    long moment = hour;
    int row = rowAt(moment);
    while (row >= 0 && moment < ends[row] && !Double.isNaN(readings.values()[row])) {
      moment = ends[row];
      row = rowAt(moment);
    }
    String problem = "Column " + column + " has no value for " + time(moment, zone);
    String extend = "Add the rows, or choose a start and days that the file covers.";
    if (row < 0) {
      return new InputException(
          place(0), problem + ": it begins at " + time(readings.starts()[0], zone) + ".", extend);
    }
    if (moment < ends[row]) {
      return new InputException(
          place(row), problem + ".", "Fill in the cell, or plan days that do not need it.");
    }
    return row == ends.length - 1
        ? new InputException(
            place(row), problem + ": it ends at " + time(ends[row], zone) + ".", extend)
        : new InputException(place(row), problem + ": rows are missing after this one.", extend);
  }

  /** The last row that begins at or before this second, or -1. */
  private int rowAt(long second) {
    int found = Arrays.binarySearch(readings.starts(), second);
    return found >= 0 ? found : -found - 2;
  }

  private Place place(int row) {
    return new Place(file, readings.lines()[row]);
  }

  private static OffsetDateTime time(long second, ZoneId zone) {
    return OffsetDateTime.ofInstant(Instant.ofEpochSecond(second), zone);
  }
}
