package org.forebay.data.internal.output;

import java.io.Writer;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Consumer;

/**
 * A table of results that is produced row by row, so that it need never be held whole.
 *
 * @param rows gives every cell, left to right and top to bottom
 */
public record Sheet(List<String> columns, Consumer<Cells> rows) {

  /** Takes one cell after another. Each column keeps to one kind. */
  public interface Cells {
    Cells text(String text);

    /** NaN is an empty cell. */
    Cells number(double number);

    Cells whole(long number);

    Cells time(ZonedDateTime time);

    Cells date(LocalDate date);
  }

  public static Sheet of(String commaSeparatedColumns, Consumer<Cells> rows) {
    return new Sheet(List.of(commaSeparatedColumns.split(", ?")), rows);
  }

  /** A time as every result writes it: ISO-8601 to the minute, with its offset. */
  public static String format(ZonedDateTime time) {
    return CsvCells.TIME.format(time);
  }

  /** Writes the header and the rows, and flushes. */
  public void writeCsv(Writer out) {
    CsvCells.write(this, out);
  }
}
