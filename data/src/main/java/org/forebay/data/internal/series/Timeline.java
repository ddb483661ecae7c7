package org.forebay.data.internal.series;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Progress;

/** Works out from a table's time column when each row begins and ends. */
final class Timeline {
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;

  private final String file;
  private final int[] lines;
  private final ZoneId zone;

  /** For each row of the file, its position in time. Rows with the same time share one. */
  private final int[] slots;

  private final long[] starts;
  private final long[] ends;

  Timeline(String file, String[] texts, int[] lines, ZoneId zone, Progress progress) {
    this.file = file;
    this.lines = lines;
    this.zone = zone;
    Stamp[] stamps = new Stamp[texts.length];
    boolean daily = true;
    for (int row = 0; row < stamps.length; row++) {
      stamps[row] = parse(texts[row], row);
      daily &=
          stamps[row].offset() == null && stamps[row].local().toLocalTime().equals(LocalTime.MIN);
    }
    daily &= stamps.length > 1 || stamps[0].isDate();
    long[] instants = instants(stamps, daily);
    slots = new int[stamps.length];
    long[] distinct = new long[stamps.length];
    long[] dayEnds = new long[stamps.length];
    int count = 0;
    for (int row : inOrder(instants)) {
      if (count == 0 || distinct[count - 1] != instants[row]) {
        dayEnds[count] = daily ? startOfDay(stamps[row], 1) : 0;
        distinct[count++] = instants[row];
      }
      slots[row] = count - 1;
    }
    starts = Arrays.copyOf(distinct, count);
    ends = daily ? Arrays.copyOf(dayEnds, count) : ends(progress);
  }

  /** Puts a column in order of time. A time may be repeated only with the same value. */
  Table.Readings readings(String column, double[] byRow) {
    double[] values = new double[starts.length];
    int[] sources = new int[starts.length];
    for (int row = 0; row < byRow.length; row++) {
      int slot = slots[row];
      if (sources[slot] == 0 || Double.isNaN(values[slot])) {
        values[slot] = byRow[row];
        sources[slot] = lines[row];
      } else if (!Double.isNaN(byRow[row]) && byRow[row] != values[slot]) {
        throw error(
            row,
            "Line " + sources[slot] + " has the same time and another value of " + column + ".",
            "Keep one of the two rows.");
      }
    }
    return new Table.Readings(starts, ends, values, sources);
  }

  private Stamp parse(String text, int row) {
    try {
      return Stamp.parse(text);
    } catch (DateTimeException e) {
      throw error(
          row,
          "\"" + text + "\" is not an ISO time or date.",
          "Give one header line, then rows with a time like 2013-10-14T15:00-07:00, 2013-10-14 15:00 or 2013-10-14.");
    }
  }

  private long[] instants(Stamp[] stamps, boolean daily) {
    int n = stamps.length;
    boolean newestFirst = stamps[0].local().isAfter(stamps[n - 1].local());
    Set<Stamp> seen = new HashSet<>();
    long[] instants = new long[n];
    for (int i = 0; i < n; i++) {
      int row = newestFirst ? n - 1 - i : i;
      Stamp stamp = stamps[row];
      ZoneOffset offset = stamp.offset();
      instants[row] =
          daily
              ? startOfDay(stamp, 0)
              : stamp.local().toEpochSecond(offset != null ? offset : offset(stamp, row, seen));
    }
    return instants;
  }

  /** When the clocks go back, a local time is summer time the first time that it appears. */
  private ZoneOffset offset(Stamp stamp, int row, Set<Stamp> seen) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(stamp.local());
    if (offsets.isEmpty()) {
      throw error(
          row,
          "The clocks of " + zone + " skip " + stamp.local() + ".",
          "If the file is in UTC or standard time, add that offset to its times.");
    }
    return offsets.get(offsets.size() > 1 && !seen.add(stamp) ? 1 : 0);
  }

  private long startOfDay(Stamp stamp, int daysLater) {
    return stamp.local().toLocalDate().plusDays(daysLater).atStartOfDay(zone).toEpochSecond();
  }

  private static int[] inOrder(long[] instants) {
    IntStream rows = IntStream.range(0, instants.length);
    for (int row = 1; row < instants.length; row++) {
      if (instants[row] < instants[row - 1]) {
        return rows.boxed()
            .sorted(Comparator.comparingLong(i -> instants[i]))
            .mapToInt(i -> i)
            .toArray();
      }
    }
    return rows.toArray();
  }

  /**
   * A row lasts one step, never across absent rows. Three equal spacings in a row set a new step,
   * as when a market moves from hours to quarter hours.
   */
  private long[] ends(Progress progress) {
    long usual = usualStep();
    if (usual > HOUR && usual < DAY) {
      progress.warn(
          file + ": The rows are " + usual / 60 + " minutes apart. Each holds for that long.");
    }
    long[] result = new long[starts.length];
    long step = usual;
    for (int i = 0; i < result.length; i++) {
      long spacing = spacing(i);
      if (spacing <= Math.max(usual, HOUR)
          && (spacing == spacing(i + 1) && spacing == spacing(i + 2))) {
        step = spacing;
      }
      boolean longDay = step == DAY && spacing == DAY + HOUR;
      result[i] = starts[i] + (longDay ? spacing : Math.min(spacing, step));
    }
    return result;
  }

  private long spacing(int slot) {
    return slot + 1 < starts.length ? starts[slot + 1] - starts[slot] : Long.MAX_VALUE;
  }

  /** The lower median of the spacings, and at most a day. */
  private long usualStep() {
    if (starts.length == 1) {
      return HOUR;
    }
    long[] spacings = new long[starts.length - 1];
    Arrays.setAll(spacings, this::spacing);
    Arrays.sort(spacings);
    long median = spacings[(spacings.length - 1) / 2];
    return median >= DAY - HOUR ? DAY : median;
  }

  private InputException error(int row, String problem, String remedy) {
    return new InputException(new Place(file, lines[row]), problem, remedy);
  }
}
