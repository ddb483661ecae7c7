package org.forebay.data.internal.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.data.InputException;
import org.forebay.data.internal.table.Figure;
import org.forebay.data.internal.table.Grid;
import org.forebay.data.internal.table.KeptGrid;
import org.forebay.data.internal.table.Row;
import org.forebay.data.internal.time.Stamp;

/**
 * Where the table lies in a grid, as its first rows show.
 *
 * @param units the row of units under the header, or blanks
 * @param headings the rows that make up the header
 * @param sample the first rows of data
 */
record Layout(
    Grid grid,
    List<String> names,
    List<String> units,
    List<Row> headings,
    List<Row> sample,
    TimeColumns time,
    Statements stated) {
  private static final int HEAD = 300;
  private static final int SAMPLE = 60;

  /** The first of these ways to split a file that shows a table over time. */
  static Optional<Layout> find(List<Grid> splits) {
    InputException failure = null;
    for (Grid grid : splits) {
      try {
        List<Row> head = Publishers.withHeader(grid.head(HEAD));
        Optional<Layout> layout = byStamps(grid, head).or(() -> byNames(grid, head));
        if (layout.isPresent()) {
          return layout;
        }
      } catch (InputException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
    return Optional.empty();
  }

  int firstLine() {
    return sample.get(0).line();
  }

  /** The named columns that are neither times nor text. */
  List<Integer> valueColumns() {
    int width = sample.stream().mapToInt(row -> row.cells().length).max().orElse(0);
    return IntStream.range(0, Math.min(width, names.size()))
        .filter(i -> !time.has(i) && !names.get(i).isEmpty() && !Publishers.isLabel(names.get(i)))
        .filter(
            i -> hasNumbers(i) || sample.stream().allMatch(row -> Figure.isMissing(row.cell(i))))
        .boxed()
        .toList();
  }

  boolean hasNumbers(int column) {
    return sample.stream().anyMatch(row -> Figure.isNumber(row.cell(column)));
  }

  private static Optional<Layout> byStamps(Grid grid, List<Row> head) {
    int column = stampColumn(head);
    int first = column < 0 ? -1 : firstData(head, column);
    if (first < 0) {
      return Optional.empty();
    }
    // A row whose date is mistyped is still data, and must be refused and not taken for a header.
    while (first > 0 && looksLikeData(head.get(first - 1), column)) {
      first--;
    }
    List<Row> sample = sample(head, first);
    Headings top = Headings.above(head.subList(0, first), sample, grid.separator());
    TimeColumns time = TimeSearch.around(top.names(), sample, top.stated());
    boolean bareNumber = Figure.isNumber(sample.get(0).cell(time.parts().get(0)));
    // A table in parts may have a reading or a station's number that looks like 20200101.
    Optional<TimeColumns> inParts =
        bareNumber
            ? TimeSearch.named(top.names(), sample).filter(t -> t.parts().size() > 1)
            : Optional.empty();
    return of(grid, top, sample, inParts.orElse(time));
  }

  private static Optional<Layout> byNames(Grid grid, List<Row> head) {
    for (int first = 1; first < head.size(); first++) {
      if (!head.get(first).remark()
          && head.get(first).hasNumber()
          && head.get(first - 1).width() > 1
          && !Figure.isNumber(head.get(first - 1).cell(0))) {
        List<Row> sample = sample(head, first);
        Headings top = Headings.above(head.subList(0, first), sample, grid.separator());
        Optional<TimeColumns> time = TimeSearch.named(top.names(), sample);
        if (time.isPresent()) {
          return of(grid, top, sample, time.get());
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Layout> of(Grid grid, Headings top, List<Row> sample, TimeColumns time) {
    boolean beside = IntStream.range(0, top.names().size()).anyMatch(i -> !time.has(i));
    return beside
        ? Optional.of(
            new Layout(
                new KeptGrid(grid),
                top.names(),
                top.units(),
                top.rows(),
                sample,
                time,
                top.stated()))
        : Optional.empty();
  }

  /** Notes under a short table are left out. */
  private static List<Row> sample(List<Row> head, int first) {
    int cells = head.get(first).cells().length;
    List<Row> rows =
        head.subList(first, head.size()).stream()
            .filter(row -> !row.remark())
            .limit(SAMPLE)
            .toList();
    return rows.stream()
        .filter(
            row ->
                row.line() == rows.get(0).line()
                    || row.hasNumber()
                    || (row.cells().length == cells
                        && Character.isDigit((row.text() + " ").charAt(0))))
        .toList();
  }

  /** The column with the most stamps, or -1 if hardly any row of numbers has one. */
  private static int stampColumn(List<Row> head) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = -1;
    int rows = 0;
    for (Row row : head) {
      if (!row.remark() && row.cells().length > 1) {
        rows += row.hasNumber() ? 1 : 0;
        for (int column = 0; column < row.cells().length; column++) {
          if (isStamp(row.cell(column))
              && counts.merge(column, 1, Integer::sum) > counts.getOrDefault(best, 0)) {
            best = column;
          }
        }
        if (counts.getOrDefault(best, 0) >= SAMPLE) {
          break;
        }
      }
    }
    return 4 * counts.getOrDefault(best, 0) >= Math.min(rows, SAMPLE) ? best : -1;
  }

  /** A few dates without numbers above a table are details such as the time of the export. */
  private static int firstData(List<Row> head, int column) {
    int fallback = -1;
    int from = -1;
    for (int i = 0; i < head.size(); i++) {
      Row row = head.get(i);
      if (row.remark()) {
        continue;
      }
      if (!isStamp(row.cell(column))) {
        from = -1;
        continue;
      }
      from = from < 0 ? i : from;
      fallback = fallback < 0 ? i : fallback;
      if (row.hasNumber() || i - from >= 4) {
        return from;
      }
    }
    return fallback;
  }

  private static boolean looksLikeData(Row row, int column) {
    String cell = row.cell(column);
    return !row.remark()
        && row.hasNumber()
        && cell.length() >= 6
        && Character.isDigit(cell.charAt(0))
        && !Figure.isNumber(cell);
  }

  private static boolean isStamp(String cell) {
    return cell.length() >= 6
        && (new Stamp(false).read(cell) || (cell.contains("-") && new Stamp(true).read(cell)));
  }
}
