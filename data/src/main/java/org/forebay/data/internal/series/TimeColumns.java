package org.forebay.data.internal.series;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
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
import org.forebay.data.internal.time.Zones;
import org.jspecify.annotations.Nullable;

/**
 * The columns that together say when a row is, and how they join into one stamp.
 *
 * @param parts their positions
 * @param joints what stands before each
 * @param others further columns of times, which hold no values
 */
record TimeColumns(List<Integer> parts, List<String> joints, Set<Integer> others, Kind kind) {
  enum Kind {
    WRITTEN,
    DAY_OF_YEAR,
    /** Days since 1900, or seconds or milliseconds since 1970. */
    COUNT
  }

  private static final Set<String> YEAR =
      Set.of("year", "yr", "yyyy", "yy", "jahr", "ano", "annee", "anno");
  private static final Set<String> MONTH =
      Set.of("month", "mo", "mon", "mm", "monat", "mes", "mois", "mese");
  private static final Set<String> DAY = Set.of("day", "dy", "dd", "tag", "dia", "jour", "giorno");
  private static final Set<String> DAY_OF_YEAR = Set.of("doy", "dayofyear");
  private static final Set<String> MINUTE = Set.of("minute", "minutes", "mi", "mn", "minuto");
  private static final Set<String> ZONE =
      Set.of("tzcd", "tz", "timezone", "zone", "utcoffset", "offset");
  private static final Set<String> HOUR =
      Set.of(
          "hour",
          "hours",
          "hr",
          "hh",
          "he",
          "hourending",
          "time",
          "hhmm",
          "hora",
          "heure",
          "heures",
          "stunde",
          "uhrzeit",
          "zeit",
          "ora",
          "uur");
  private static final Set<String> PERIOD = Set.of("period", "periodo", "periode", "sp");
  private static final Set<String> QUALIFIERS =
      Set.of(
          "of",
          "day",
          "the",
          "ending",
          "end",
          "ended",
          "beginning",
          "begin",
          "start",
          "starting",
          "local",
          "number",
          "no",
          "opr",
          "delivery",
          "settlement",
          "trading",
          "lst");
  private static final Set<String> TIME =
      Set.of("time", "date", "datetime", "timestamp", "epoch", "datum", "fecha", "zeit");
  private static final Set<String> ENDING =
      Set.of("end", "ending", "ended", "he", "hourending", "bis", "ende", "until", "fin");

  /** The stamp of a row, as one text. */
  String text(Row row) {
    String first = row.cell(parts.get(0));
    if (kind == Kind.COUNT) {
      return fromCount(first);
    }
    if (parts.size() == 1) {
      return first;
    }
    // A date that a spreadsheet has given a time of midnight.
    boolean midnight = joints.get(1).equals(" ") && first.endsWith("T00:00");
    StringBuilder text =
        new StringBuilder(midnight ? first.substring(0, first.length() - 6) : first);
    for (int i = 1; i < parts.size(); i++) {
      String cell = row.cell(parts.get(i));
      text.append(joints.get(i))
          .append(kind == Kind.DAY_OF_YEAR && i == 1 ? monthAndDay(first, cell) : cell);
    }
    return text.toString().strip();
  }

  boolean has(int column) {
    return parts.contains(column) || others.contains(column);
  }

  List<String> names(List<String> header) {
    return parts.stream().map(header::get).toList();
  }

  static boolean saysEnding(String name) {
    List<String> words = words(name);
    return words.stream().anyMatch(ENDING::contains)
        || Names.key(name).contains("endtime")
        || words.equals(List.of("to"));
  }

  static boolean saysPeriod(String name) {
    return words(name).stream().anyMatch(PERIOD::contains);
  }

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
                + (saysEnding(name) ? 0 : 4)
                + (zoned ? 2 : 0)
                - (Figure.isNumber(rows.get(0).cell(column)) && !saysTime(name) ? 16 : 0);
        // A forecast is for its target time, not for the time of its issue.
        merit -=
            words(name).stream()
                    .anyMatch(
                        Set.of(
                                "issue",
                                "issued",
                                "created",
                                "updated",
                                "modified",
                                "published",
                                "run")
                            ::contains)
                ? 16
                : 0;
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
            new ArrayList<>(List.of(best)), new ArrayList<>(List.of("")), others, Kind.WRITTEN);
    int date = best;
    Stamp stamp = new Stamp(false);
    if (rows.stream()
        .map(row -> row.cell(date))
        .allMatch(cell -> cell.endsWith("T00:00") || !stamp.read(cell) || !stamp.hasTime())) {
      time.addClock(header, rows);
    }
    time.addZone(header, rows);
    return time;
  }

  /** Finds a time that only the header reveals: one in parts, or a bare count. */
  static Optional<TimeColumns> named(List<String> header, List<Row> rows) {
    int year = find(header, YEAR);
    int month = find(header, MONTH);
    int day = find(header, DAY);
    int ordinal = find(header, DAY_OF_YEAR);
    if (year < 0 || (month < 0 && ordinal < 0)) {
      return IntStream.range(0, header.size())
          .filter(
              i ->
                  saysTime(header.get(i))
                      && !fromCount(rows.get(0).cell(i)).equals(rows.get(0).cell(i)))
          .mapToObj(i -> new TimeColumns(List.of(i), List.of(""), Set.of(), Kind.COUNT))
          .findFirst();
    }
    boolean byMonth = month >= 0 && (day >= 0 || ordinal < 0);
    TimeColumns time =
        new TimeColumns(
            new ArrayList<>(List.of(year)),
            new ArrayList<>(List.of("")),
            new HashSet<>(),
            byMonth ? Kind.WRITTEN : Kind.DAY_OF_YEAR);
    time.add(byMonth ? month : ordinal, "-");
    time.add(byMonth ? day : -1, "-");
    time.addClock(header, rows);
    time.addZone(header, rows);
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

  private void addClock(List<String> header, List<Row> rows) {
    int best = -1;
    int most = 0;
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      String cell = rows.get(0).cell(column);
      boolean plain = cell.isEmpty() || Figure.isNumber(cell);
      if (!has(column)
          && (!plain || saysHour(name))
          && mostlyStamps(rows, column, "2000-01-01 ") != null
          && Character.isDigit((cell + "0").charAt(0))) {
        others.add(column);
        int merit = (plain ? 1 : 5) + (saysEnding(name) ? 0 : 2) + (saysPeriod(name) ? 0 : 1);
        if (merit > most) {
          best = column;
          most = merit;
        }
      }
    }
    add(best, " ");
    if (best >= 0 && Figure.isNumber(rows.get(0).cell(best))) {
      int minute = find(header, MINUTE);
      add(
          minute < 0 && best + 1 < header.size() && Names.key(header.get(best + 1)).equals("min")
              ? best + 1
              : minute,
          ":");
    }
  }

  private void addZone(List<String> header, List<Row> rows) {
    int column = find(header, ZONE);
    Stamp stamp = new Stamp(false);
    if (column >= 0
        && stamp.read(text(rows.get(0)) + " " + rows.get(0).cell(column))
        && stamp.hasZone()) {
      add(column, "  ");
    }
  }

  private void add(int column, String joint) {
    if (column >= 0) {
      parts.add(column);
      joints.add(joint);
    }
  }

  private static boolean saysHour(String name) {
    List<String> rest =
        words(name).stream()
            .filter(w -> !QUALIFIERS.contains(w) && Zones.namedIn(w).isEmpty())
            .toList();
    return !rest.isEmpty() && rest.stream().allMatch(w -> HOUR.contains(w) || PERIOD.contains(w));
  }

  private static boolean saysTime(String name) {
    return words(name).stream().anyMatch(TIME::contains);
  }

  private static List<String> words(String name) {
    return List.of(Names.words(name).split(" ", -1));
  }

  private static int find(List<String> header, Set<String> keys) {
    return IntStream.range(0, header.size())
        .filter(i -> keys.contains(Names.key(header.get(i))))
        .findFirst()
        .orElse(-1);
  }

  private static String monthAndDay(String year, String ordinal) {
    try {
      LocalDate date = LocalDate.ofYearDay(Integer.parseInt(year), Integer.parseInt(ordinal));
      return date.getMonthValue() + "-" + date.getDayOfMonth();
    } catch (DateTimeException | NumberFormatException e) {
      return "day " + ordinal;
    }
  }

  /** The cell itself if it is no count of a plausible size. */
  private static String fromCount(String cell) {
    Figure figure = new Figure();
    double count = figure.read(cell) == Figure.Kind.TEXT ? 0 : figure.value();
    if (count > 10_000 && count < 80_000 && !cell.matches("\\d\\d[.,]\\d{3}")) {
      return LocalDate.of(1899, 12, 30)
          .atStartOfDay()
          .plusMinutes(Math.round(count * 1440))
          .toString();
    }
    double seconds = count > 1e11 ? count / 1000 : count;
    return seconds > 1e8 && seconds < 5e9
        ? Instant.ofEpochSecond(Math.round(seconds)).toString()
        : cell;
  }
}
