package org.forebay.data.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes cells as CSV that reads the same in every locale. */
final class CsvCells implements Sheet.Cells {
  static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx", Locale.ROOT);
  private static final int FLUSH_AT = 1 << 15;
  private static final int TIMES_REMEMBERED = 1 << 12;

  /** A spreadsheet runs a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private final int columns;
  private final StringBuilder pending = new StringBuilder();
  private final Map<ZonedDateTime, String> times = new HashMap<>();
  private int column;

  private CsvCells(Writer out, int columns) {
    this.out = out;
    this.columns = columns;
  }

  static void write(Sheet sheet, Writer out) {
    CsvCells cells = new CsvCells(out, sheet.columns().size());
    sheet.columns().forEach(cells::text);
    sheet.rows().accept(cells);
    cells.flush();
  }

  @Override
  public Sheet.Cells text(String text) {
    String visible = text.stripLeading();
    boolean formula =
        !visible.isEmpty()
            && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                || FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
    String safe = formula ? "'" + text : text;
    boolean quoted = false;
    for (int i = 0; i < safe.length(); i++) {
      // Spreadsheets of other locales split at semicolons and tabs, and some readers at bars.
      quoted |= ",;|\t\"\r\n".indexOf(safe.charAt(i)) >= 0;
    }
    pending.append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    return next();
  }

  @Override
  public Sheet.Cells number(double number) {
    if (!Double.isNaN(number)) {
      Decimals.append(pending, number);
    }
    return next();
  }

  @Override
  public Sheet.Cells whole(long number) {
    pending.append(number);
    return next();
  }

  @Override
  public Sheet.Cells time(ZonedDateTime time) {
    if (times.size() > TIMES_REMEMBERED) {
      times.clear();
    }
    pending.append(times.computeIfAbsent(time, TIME::format));
    return next();
  }

  @Override
  public Sheet.Cells date(LocalDate date) {
    pending.append(date);
    return next();
  }

  private Sheet.Cells next() {
    column = (column + 1) % columns;
    pending.append(column == 0 ? '\n' : ',');
    if (pending.length() >= FLUSH_AT) {
      flush();
    }
    return this;
  }

  private void flush() {
    try {
      out.append(pending).flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pending.setLength(0);
  }
}
