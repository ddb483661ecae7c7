package org.forebay.data.internal.table;

import java.util.function.Predicate;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A Tablesaw table. Its rows have the lines that they would have under a header in a file. */
public record MemoryGrid(Table table) implements Grid {
  @Override
  public String name() {
    return table.name() == null || table.name().isBlank() ? "table" : table.name();
  }

  @Override
  public char separator() {
    return CELLS;
  }

  @Override
  public String form() {
    return "The table is in memory.";
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    boolean more = visitor.test(new Row(1, table.columnNames().toArray(String[]::new), false));
    for (int index = 0; more && index < table.rowCount(); index++) {
      String[] cells = new String[table.columnCount()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = text(table.column(column), index);
      }
      Row row = new Row(index + 2, cells, false);
      more = row.width() == 0 || visitor.test(row);
    }
  }

  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column instanceof NumericColumn<?> numbers
        ? Figure.beyondDoubt(numbers.getDouble(row))
        : TextGrid.clean(String.valueOf(column.get(row)));
  }
}
