package org.forebay.data.internal.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.internal.table.Figure;
import org.forebay.data.internal.table.Names;
import org.forebay.data.internal.table.Row;
import org.forebay.data.internal.time.Stamp;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that say when each row is. */
final class TimeSearch {
  private TimeSearch() {}

  /** Finds the time in a table whose rows have a date in one cell. */
  static TimeColumns around(List<String> header, List<Row> rows, Statements stated) {
    Set<Integer> others = new HashSet<>();
    int best = 0;
    int most = Integer.MIN_VALUE;
    for (int column = 0; column < header.size(); column++) {
      Stamp stamp = mostlyStamps(rows, column, "");
      if (stamp != null) {
        String name = header.get(column);
        boolean zoned =
            stamp.hasZone()
                || stated
                    .zoneOf(List.of(name))
                    .filter(z -> z.getRules().isFixedOffset())
                    .isPresent();
        int merit =
            (stamp.hasTime() ? 8 : 0)
                + (TimeWords.saysEnding(name) ? 0 : 4)
                + (zoned ? 2 : 0)
                - (Figure.isNumber(rows.get(0).cell(column)) && !TimeWords.saysTime(name) ? 16 : 0);
        // A forecast is for its target time, not for the time of its issue.
        merit -= TimeWords.saysIssue(name) ? 16 : 0;
        if (!Figure.isNumber(rows.get(0).cell(column))) {
          others.add(column);
        }
        if (merit > most) {
          best = column;
          most = merit;
        }
      }
    }
    TimeColumns time =
        new TimeColumns(
            new ArrayList<>(List.of(best)),
            new ArrayList<>(List.of("")),
            others,
            TimeColumns.Kind.WRITTEN);
    int date = best;
    Stamp stamp = new Stamp(false);
    if (rows.stream()
        .map(row -> row.cell(date))
        .allMatch(cell -> cell.endsWith("T00:00") || !stamp.read(cell) || !stamp.hasTime())) {
      addClock(time, header, rows);
    }
    addZone(time, header, rows);
    return time;
  }

  /** Finds a time that only the header reveals: one in parts, or a bare count. */
  static Optional<TimeColumns> named(List<String> header, List<Row> rows) {
    int year = TimeWords.find(header, TimeWords.YEAR);
    int month = TimeWords.find(header, TimeWords.MONTH);
    int day = TimeWords.find(header, TimeWords.DAY);
    int ordinal = TimeWords.find(header, TimeWords.DAY_OF_YEAR);
    if (year < 0 || (month < 0 && ordinal < 0)) {
      return IntStream.range(0, header.size())
          .filter(
              i ->
                  TimeWords.saysTime(header.get(i))
                      && !TimeColumns.fromCount(rows.get(0).cell(i)).equals(rows.get(0).cell(i)))
          .mapToObj(i -> new TimeColumns(List.of(i), List.of(""), Set.of(), TimeColumns.Kind.COUNT))
          .findFirst();
    }
    boolean byMonth = month >= 0 && (day >= 0 || ordinal < 0);
    TimeColumns time =
        new TimeColumns(
            new ArrayList<>(List.of(year)),
            new ArrayList<>(List.of("")),
            new HashSet<>(),
            byMonth ? TimeColumns.Kind.WRITTEN : TimeColumns.Kind.DAY_OF_YEAR);
    add(time, byMonth ? month : ordinal, "-");
    add(time, byMonth ? day : -1, "-");
    addClock(time, header, rows);
    addZone(time, header, rows);
    return Optional.of(time);
  }

  /** A reader that has just read one of the column's stamps, if most cells are stamps. */
  private static @Nullable Stamp mostlyStamps(List<Row> rows, int column, String prefix) {
    List<String> texts = rows.stream().map(row -> prefix + row.cell(column)).toList();
    Stamp stamp = Stamp.suitedTo(texts);
    List<String> good =
        texts.stream().filter(text -> text.length() > prefix.length() && stamp.read(text)).toList();
    return 2 * good.size() >= texts.size() && stamp.read(good.get(good.size() / 2)) ? stamp : null;
  }

  private static void addClock(TimeColumns time, List<String> header, List<Row> rows) {
    int best = -1;
    int most = 0;
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      String cell = rows.get(0).cell(column);
      boolean plain = cell.isEmpty() || Figure.isNumber(cell);
      if (!time.has(column)
          && (!plain || TimeWords.saysHour(name))
          && mostlyStamps(rows, column, "2000-01-01 ") != null
          && Character.isDigit((cell + "0").charAt(0))) {
        time.others().add(column);
        int merit =
            (plain ? 1 : 5)
                + (TimeWords.saysEnding(name) ? 0 : 2)
                + (TimeWords.saysPeriod(name) ? 0 : 1);
        if (merit > most) {
          best = column;
          most = merit;
        }
      }
    }
    add(time, best, " ");
    if (best >= 0 && Figure.isNumber(rows.get(0).cell(best))) {
      int minute = TimeWords.find(header, TimeWords.MINUTE);
      add(
          time,
          minute < 0 && best + 1 < header.size() && Names.key(header.get(best + 1)).equals("min")
              ? best + 1
              : minute,
          ":");
    }
  }

  private static void addZone(TimeColumns time, List<String> header, List<Row> rows) {
    int column = TimeWords.find(header, TimeWords.ZONE);
    Stamp stamp = new Stamp(false);
    if (column >= 0
        && stamp.read(time.text(rows.get(0)) + " " + rows.get(0).cell(column))
        && stamp.hasZone()) {
      add(time, column, "  ");
    }
  }

  private static void add(TimeColumns time, int column, String joint) {
    if (column >= 0) {
      time.parts().add(column);
      time.joints().add(joint);
    }
  }
}
