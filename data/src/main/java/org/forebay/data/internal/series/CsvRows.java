package org.forebay.data.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.forebay.data.InputException;
import org.forebay.data.Place;

/** Splits CSV text into cells. Blank rows and lines that begin with # are skipped. */
final class CsvRows {
  record Row(int line, List<String> cells) {
    /** Spreadsheets may leave out the blank cells that end a row. */
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }
  }

  private final String text;
  private final String file;
  private int at;
  private int line = 1;
  private char separator;

  private CsvRows(String text, String file) {
    this.text = text;
    this.file = file;
  }

  static List<Row> split(String text, String file) {
    return new CsvRows(text.endsWith("\n") ? text : text + "\n", file).rows();
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (; at < text.length(); line++) {
      if (isComment(rows.isEmpty())) {
        at = text.indexOf('\n', at) + 1;
        continue;
      }
      if (rows.isEmpty()) {
        separator = firstSeparator();
      }
      Row row = new Row(line, new ArrayList<>(4));
      boolean blank = true;
      do {
        String cell = cell();
        row.cells().add(cell);
        blank &= cell.isEmpty();
      } while (text.charAt(at++) != '\n');
      if (!blank) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Excel's hint, such as {@code sep=;}, says nothing that the header does not. */
  private boolean isComment(boolean beforeHeader) {
    return (text.charAt(at) == '#' && !text.startsWith("#N/A", at))
        || (beforeHeader && text.startsWith("sep=", at));
  }

  private char firstSeparator() {
    boolean quoted = false;
    for (int i = at; text.charAt(i) != '\n'; i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && (c == ',' || c == ';' || c == '\t')) {
        return c;
      }
    }
    return ',';
  }

  /** Reads up to the next separator or line end. */
  private String cell() {
    while (text.charAt(at) == ' ') {
      at++;
    }
    String quoted = text.charAt(at) == '"' ? quoted() : "";
    int from = at;
    for (char c = text.charAt(at); c != separator && c != '\n'; c = text.charAt(at)) {
      at++;
    }
    String rest = text.substring(from, at);
    return (quoted.isEmpty() ? rest : quoted + rest).strip();
  }

  private String quoted() {
    int from = at + 1;
    do {
      at = text.indexOf('"', at + 1) + 1;
      if (at == 0) {
        throw new InputException(
            new Place(file, line), "A quote is never closed.", "Close it or remove it.");
      }
    } while (text.charAt(at) == '"');
    String inside = text.substring(from, at - 1);
    for (int i = inside.indexOf('\n'); i >= 0; i = inside.indexOf('\n', i + 1)) {
      line++;
    }
    return inside.replace("\"\"", "\"");
  }
}
