package org.forebay.data.internal.series;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.forebay.data.Progress;

/** A file of values over time. */
public interface Table {

  /**
   * Reads a file. This is the one place that knows which kinds of file there are.
   *
   * @param zone for dates, and for times without an offset
   */
  static Table open(Path file, ZoneId zone, Progress progress) {
    return new CsvTable(file, zone, progress);
  }

  /** The names of the columns, apart from the time. */
  List<String> columns();

  /** One of the {@link #columns}, in the file's own unit. */
  Readings readings(String column);

  /**
   * At least one row, in order of time and without overlap. Each holds from its start to its end,
   * in epoch seconds. NaN is a missing value.
   */
  @SuppressWarnings("ArrayRecordComponent") // Long columns, handed over once and never compared.
  record Readings(long[] starts, long[] ends, double[] values, int[] lines) {}
}
