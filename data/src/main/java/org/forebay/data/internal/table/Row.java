package org.forebay.data.internal.table;

import java.util.Arrays;

/**
 * A row that is not empty. Its cells have no blanks around them.
 *
 * @param remark whether the line began with #, which is not part of its first cell
 */
@SuppressWarnings("ArrayRecordComponent") // There are millions, and they are never compared.
public record Row(int line, String[] cells, boolean remark) {

  /** Spreadsheets may leave out the blank cells that end a row. */
  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The number of cells up to the last that is not blank. */
  public int width() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  public long filled() {
    return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
  }

  public boolean hasNumber() {
    for (String cell : cells) {
      if (Figure.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  public String text() {
    return String.join(" ", cells).strip();
  }
}
