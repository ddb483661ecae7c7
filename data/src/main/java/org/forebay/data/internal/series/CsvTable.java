package org.forebay.data.internal.series;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Progress;
import org.forebay.data.internal.tree.TextFiles;

/** Plain CSV: a header, then rows with an ISO time or date. */
final class CsvTable implements Table {
  private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "#n/a", "null");
  private static final double MISSING_NUMBER = -9999;

  private final String file;
  private final List<String> header;
  private final List<CsvRows.Row> rows;
  private final int timeColumn;
  private final Timeline timeline;

  CsvTable(Path path, ZoneId zone, Progress progress) {
    file = path.toString();
    List<CsvRows.Row> all = CsvRows.split(TextFiles.read(path), file);
    if (all.size() < 2 || all.get(0).cells().size() < 2) {
      throw new InputException(
          new Place(file, 0),
          "The file has no values.",
          "Give a header, then rows with a time and at least one value.");
    }
    header = all.get(0).cells();
    rows = all.subList(1, all.size());
    timeColumn = timeColumn(rows.get(0));
    String[] stamps = new String[rows.size()];
    int[] lines = new int[rows.size()];
    for (int i = 0; i < stamps.length; i++) {
      requireWidth(rows.get(i));
      stamps[i] = rows.get(i).cell(timeColumn);
      lines[i] = rows.get(i).line();
    }
    timeline = new Timeline(file, stamps, lines, zone, progress);
  }

  @Override
  public List<String> columns() {
    List<String> names = new ArrayList<>(header);
    names.remove(timeColumn);
    names.removeIf(String::isEmpty);
    return names;
  }

  @Override
  public Readings readings(String column) {
    int index = header.lastIndexOf(column);
    if (header.indexOf(column) != index) {
      throw new InputException(
          new Place(file, 1), "Two columns are named " + column + ".", "Rename one of them.");
    }
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(rows.get(i), index);
    }
    return timeline.readings(column, values);
  }

  /** The first column that holds a time. Without one the first, whose error says what is wrong. */
  private int timeColumn(CsvRows.Row first) {
    return IntStream.range(0, header.size())
        .filter(index -> Stamp.isStamp(first.cell(index)))
        .findFirst()
        .orElse(0);
  }

  /** A longer row is most likely split by a decimal comma, which would shift its values. */
  private void requireWidth(CsvRows.Row row) {
    for (int i = header.size(); i < row.cells().size(); i++) {
      if (!row.cells().get(i).isEmpty()) {
        throw new InputException(
            new Place(file, row.line()),
            "The row has " + row.cells().size() + " cells, and the header " + header.size() + ".",
            "Give each column a name in the first line, and write numbers like 1250.5.");
      }
    }
  }

  private double number(CsvRows.Row row, int index) {
    String cell = row.cell(index);
    char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
    // Java would also take "12d" and "Infinity".
    if (last == '.' || (last >= '0' && last <= '9')) {
      try {
        double value = Double.parseDouble(cell.replace('−', '-'));
        if (Double.isFinite(value)) {
          return value == MISSING_NUMBER ? Double.NaN : value;
        }
      } catch (NumberFormatException e) {
        throw notANumber(row, index, cell);
      }
    }
    if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    throw notANumber(row, index, cell);
  }

  private InputException notANumber(CsvRows.Row row, int index, String cell) {
    return new InputException(
        new Place(file, row.line()),
        "Column " + header.get(index) + " has \"" + cell + "\", which is not a number.",
        "Write it like 1250.5, with a decimal point, or leave the cell blank.");
  }
}
