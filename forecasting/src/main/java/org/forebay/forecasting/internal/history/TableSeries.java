package org.forebay.forecasting.internal.history;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.forebay.data.InputException;
import org.forebay.data.Series;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads an hourly series from a Tablesaw table. */
public final class TableSeries {
  private TableSeries() {}

  public static Series read(Table table, String name, ZoneId zone) {
    if (!table.containsColumn(name) || !(table.column(name) instanceof NumericColumn<?> values)) {
      throw new InputException(
          "The table has no numeric column called " + name + ".",
          "Its columns are " + String.join(", ", table.columnNames()) + ".");
    }
    List<Instant> times = times(table, zone);
    if (times.isEmpty()) {
      throw new InputException("The table has no rows.", "Give at least two weeks of hours.");
    }
    Instant first = Collections.min(times).atZone(zone).truncatedTo(ChronoUnit.HOURS).toInstant();
    double[] sums = new double[(int) Duration.between(first, Collections.max(times)).toHours() + 1];
    int[] counts = new int[sums.length];
    for (int row = 0; row < times.size(); row++) {
      if (!values.isMissing(row)) {
        int hour = (int) Duration.between(first, times.get(row)).toHours();
        sums[hour] += values.getDouble(row);
        counts[hour]++;
      }
    }
    Arrays.setAll(sums, hour -> counts[hour] == 0 ? Double.NaN : sums[hour] / counts[hour]);
    return Series.hourly(first, sums);
  }

  private static List<Instant> times(Table table, ZoneId zone) {
    List<Column<?>> candidates =
        table.columns().stream()
            .filter(column -> column instanceof InstantColumn || column instanceof DateTimeColumn)
            .toList();
    if (candidates.size() != 1 || candidates.get(0).countMissing() > 0) {
      throw new InputException(
          "The table does not give one time for each row.",
          "Give exactly one InstantColumn or DateTimeColumn, with no missing value.");
    }
    if (candidates.get(0) instanceof InstantColumn instants) {
      return instants.asList();
    }
    List<Instant> times = new ArrayList<>();
    Instant previous = Instant.MIN;
    for (LocalDateTime local : (DateTimeColumn) candidates.get(0)) {
      ZonedDateTime time = local.atZone(zone);
      // When the clocks go back, a time that does not advance is the repeated hour.
      previous =
          (time.toInstant().isAfter(previous) ? time : time.withLaterOffsetAtOverlap()).toInstant();
      times.add(previous);
    }
    return times;
  }
}
