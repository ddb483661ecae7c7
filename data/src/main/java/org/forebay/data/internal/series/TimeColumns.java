package org.forebay.data.internal.series;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.forebay.data.internal.table.Figure;
import org.forebay.data.internal.table.Row;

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

  private static String monthAndDay(String year, String ordinal) {
    try {
      LocalDate date = LocalDate.ofYearDay(Integer.parseInt(year), Integer.parseInt(ordinal));
      return date.getMonthValue() + "-" + date.getDayOfMonth();
    } catch (DateTimeException | NumberFormatException e) {
      return "day " + ordinal;
    }
  }

  /** The cell itself if it is no count of a plausible size. */
  static String fromCount(String cell) {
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
