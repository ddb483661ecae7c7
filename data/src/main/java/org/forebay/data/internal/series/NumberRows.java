package org.forebay.data.internal.series;

import java.nio.file.Path;
import java.util.List;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.internal.tree.TextFiles;

/** Reads rows of numbers that have no header. */
public final class NumberRows {
  private NumberRows() {}

  public static List<double[]> read(Path file) {
    return CsvRows.split(TextFiles.read(file), file.toString()).stream()
        .map(row -> numbers(row, file))
        .toList();
  }

  private static double[] numbers(CsvRows.Row row, Path file) {
    try {
      return row.cells().stream().mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new InputException(
          new Place(file.toString(), row.line()),
          "A cell is not a number.",
          "Write it like 1250.5.");
    }
  }
}
