package org.forebay.data.internal.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.data.internal.table.Figure;
import org.forebay.data.internal.table.Names;
import org.forebay.data.internal.table.Row;

/**
 * What stands above a table's data.
 *
 * @param units the row of units under the names, or blanks
 * @param rows those that make up the header
 */
record Headings(List<String> names, List<String> units, List<Row> rows, Statements stated) {

  static Headings above(List<Row> top, List<Row> sample, char separator) {
    int width = sample.stream().mapToInt(Row::width).max().orElse(0);
    List<Row> plain = new ArrayList<>(top.stream().filter(row -> !row.remark()).toList());
    List<Row> rows = new ArrayList<>();
    Row units = new Row(0, new String[0], false);
    if (plain.size() > 1 && Publishers.isFormatRow(last(plain))) {
      rows.add(plain.remove(plain.size() - 1));
    } else if (plain.size() > 1
        && isUnitRow(last(plain), plain.get(plain.size() - 2), sample.get(0))) {
      units = plain.remove(plain.size() - 1);
      rows.add(units);
    }
    Row header = plain.isEmpty() ? null : last(plain);
    if (header == null && !top.isEmpty() && last(top).width() == width) {
      header = last(top);
    }
    List<String> names = new ArrayList<>();
    if (header == null || header.width() < 2) {
      IntStream.rangeClosed(1, width).forEach(i -> names.add("column " + i));
    } else {
      rows.add(header);
      names.addAll(List.of(header.cells()).subList(0, header.width()));
      if (separator == ' ' && names.size() == width - 1 && sample.get(0).cell(1).contains(":")) {
        names.add(1, "time of day");
      }
      if (plain.size() > 1) {
        addGroups(names, plain.get(plain.size() - 2));
      }
    }
    List<Row> preamble =
        top.stream().filter(row -> rows.stream().noneMatch(r -> r.line() == row.line())).toList();
    return new Headings(
        names,
        IntStream.range(0, names.size()).mapToObj(units::cell).toList(),
        rows,
        new Statements(preamble));
  }

  private static boolean isUnitRow(Row row, Row above, Row data) {
    if (above.width() < Math.max(2, row.width())
        || above.filled() < row.filled() - 1
        || above.hasNumber()) {
      return false;
    }
    // "time,MW" under a title is a header.
    return IntStream.range(0, row.width())
            .anyMatch(
                i ->
                    Figure.isNumber(data.cell(i))
                        && !above.cell(i).isEmpty()
                        && HeaderUnits.looksLikeUnit(row.cell(i)))
        && above.filled() >= data.filled() - 1
        && IntStream.range(0, row.width())
            .noneMatch(i -> Set.of("time", "date", "year").contains(Names.key(row.cell(i))));
  }

  /** Names that are repeated or blank take the name of the group above them. */
  private static void addGroups(List<String> names, Row groups) {
    Map<String, Integer> counts = new HashMap<>();
    names.forEach(name -> counts.merge(name, 1, Integer::sum));
    String group = "";
    for (int i = 0; i < names.size() && groups.width() > 1; i++) {
      group = groups.cell(i).isEmpty() ? group : groups.cell(i);
      if (names.get(i).isEmpty()) {
        names.set(i, groups.cell(i));
      } else if (counts.getOrDefault(names.get(i), 0) > 1) {
        names.set(i, (group + " " + names.get(i)).strip());
      }
    }
  }

  private static Row last(List<Row> rows) {
    return rows.get(rows.size() - 1);
  }
}
