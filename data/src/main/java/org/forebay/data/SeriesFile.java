package org.forebay.data;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.forebay.data.internal.series.FileSeries;
import org.forebay.data.internal.series.NumberRows;
import org.forebay.data.internal.series.Table;
import org.forebay.data.internal.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** A file of values over time. It is read on first use. */
public final class SeriesFile {
  private final Path file;
  private final @Nullable ZoneId zone;
  private final Progress progress;
  private @Nullable Table table;

  private SeriesFile(Path file, @Nullable ZoneId zone, Progress progress) {
    this.file = file;
    this.zone = zone;
    this.progress = progress;
  }

  public static SeriesFile of(Path file) {
    return new SeriesFile(file, null, Progress.SILENT);
  }

  /** Reads a file without a header, in which each row is a list of numbers. */
  public static List<double[]> numberRows(Path file) {
    return NumberRows.read(file);
  }

  /** The zone of dates and times for which the file states none. */
  public SeriesFile withZone(ZoneId clock) {
    return new SeriesFile(file, clock, progress);
  }

  public SeriesFile withProgress(Progress listener) {
    return new SeriesFile(file, zone, listener);
  }

  /** The names of the columns that hold values. */
  public List<String> columns() {
    return table().columns();
  }

  /** The zone that was given, or else the one that the file states or its offsets imply. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(zone);
  }

  /** The location that the file states. */
  public Optional<Renewable.Site> site() {
    return Optional.empty();
  }

  /** The hourly means of a column, in the file's own numbers. */
  public Series read(String column) {
    if (!columns().contains(column)) {
      throw new InputException(
          new Place(file.toString(), 0),
          "There is no column " + column + ".",
          Spelling.remedy(column, columns()));
    }
    return new FileSeries(
        file.toString(), column, table().readings(column), zone().orElse(ZoneOffset.UTC), x -> x);
  }

  private Table table() {
    if (table == null) {
      table = Table.open(file, zone().orElse(ZoneOffset.UTC), progress);
    }
    return table;
  }
}
