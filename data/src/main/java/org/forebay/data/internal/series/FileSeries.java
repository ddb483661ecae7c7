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
import org.forebay.data.internal.text.Limits;

/** The hourly means of a table's column. A gap is an error only for a horizon that meets it. */
public final class FileSeries implements Series {
  private static final int HOUR = 3600;

  private final String column;
  private final long first;
  private final double[] means;

  /** Only for messages, so unbroken rows within an hour are kept as one. */
  private final Readings rows;

  /**
   * Averages readings over the clock hours of a zone. An hour with any part missing is missing.
   *
   * @param perStep whether a reading is an amount, such as energy, and is to become a rate per hour
   * @param convert from a reading, or that rate, to the internal unit
   */
  public FileSeries(
      String column, Readings readings, ZoneId zone, boolean perStep, DoubleUnaryOperator convert) {
    this.column = column;
    long[] starts = readings.starts;
    long[] ends = readings.ends;
    int last = readings.size - 1;
    int lag = readings.lag;
    // The latest row sets the grid, since old offsets can differ from today's by part of an hour.
    long grid = time(starts[last], zone).truncatedTo(ChronoUnit.HOURS).toEpochSecond();
    first = starts[0] - lag - Math.floorMod(starts[0] - lag - grid, HOUR);
    long hours = (ends[last] - lag - first + HOUR - 1) / HOUR;
    if (hours > 24L * Limits.SERIES_DAYS) {
      throw new InputException(
          readings.place(last),
          "This row is over 300 years later than line " + readings.place(0).line() + ".",
          "Correct the year in one of them.");
    }
    means = new double[(int) hours];
    int[] covered = new int[means.length];
    for (int row = 0; row <= last; row++) {
      double reading =
          perStep
              ? readings.values[row] * HOUR / (double) (ends[row] - starts[row])
              : readings.values[row];
      double value = Double.isNaN(reading) ? reading : convert.applyAsDouble(reading);
      if (Double.isInfinite(value)) {
        throw new InputException(
            readings.place(row), "The value of " + column + " is too large.", "Correct it.");
      }
      for (long from = starts[row] - lag; from < ends[row] - lag; ) {
        int hour = (int) ((from - first) / HOUR);
        long until = Math.min(ends[row] - lag, first + (hour + 1L) * HOUR);
        int before = covered[hour];
        covered[hour] += (int) (until - from);
        // A running mean, which leaves equal values exactly as they are.
        means[hour] += (value - means[hour]) * ((double) (covered[hour] - before) / covered[hour]);
        from = until;
      }
    }
    for (int hour = 0; hour < means.length; hour++) {
      if (covered[hour] < HOUR) {
        means[hour] = Double.NaN;
      }
    }
    rows = coarse(readings, first);
  }

  private static Readings coarse(Readings all, long first) {
    boolean[] continues = new boolean[all.size];
    int count = all.size;
    for (int row = 2; row < all.size; row++) {
      continues[row] =
          all.starts[row] == all.ends[row - 1]
              && (all.starts[row] - first) / HOUR == (all.starts[row - 1] - first) / HOUR
              && !Double.isNaN(all.values[row] + all.values[row - 1]);
      count -= continues[row] ? 1 : 0;
    }
    if (count == all.size && all.lag == 0) {
      return all;
    }
    Readings kept = new Readings(all.files, count);
    for (int row = 0; row < all.size; row++) {
      long start = continues[row] ? kept.starts[--kept.size] : all.starts[row] - all.lag;
      kept.add(all, row);
      kept.starts[kept.size - 1] = start;
      kept.ends[kept.size - 1] -= all.lag;
    }
    return kept;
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
    return rows.place(Math.max(rowAt(hour.getEpochSecond()), 0));
  }

  String column() {
    return column;
  }

  /** Walks through the hour to the first moment that has no value. */
  private InputException gap(long hour, ZoneId zone) {
    long[] ends = rows.ends;
    long moment = hour;
    int row = rowAt(moment);
    while (row >= 0 && moment < ends[row] && !Double.isNaN(rows.values[row])) {
      moment = ends[row];
      row = rowAt(moment);
    }
    String problem = "Column " + column + " has no value for " + time(moment, zone);
    String extend = "Add the rows, or choose a start and days that the file covers.";
    if (row < 0) {
      return new InputException(
          rows.place(0), problem + ": it begins at " + time(rows.starts[0], zone) + ".", extend);
    }
    if (moment < ends[row]) {
      return new InputException(
          rows.place(row), problem + ".", "Fill in the cell, or plan days that do not need it.");
    }
    return row == rows.size - 1
        ? new InputException(
            rows.place(row), problem + ": it ends at " + time(ends[row], zone) + ".", extend)
        : new InputException(
            rows.place(row), problem + ": rows are missing after this one.", extend);
  }

  /** The last row that begins at or before this second, or -1. */
  private int rowAt(long second) {
    int found = Arrays.binarySearch(rows.starts, 0, rows.size, second);
    return found >= 0 ? found : -found - 2;
  }

  private static OffsetDateTime time(long second, ZoneId zone) {
    return OffsetDateTime.ofInstant(Instant.ofEpochSecond(second), zone);
  }
}
