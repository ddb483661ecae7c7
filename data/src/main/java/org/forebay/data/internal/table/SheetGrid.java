package org.forebay.data.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.internal.text.Limits;
import org.forebay.data.internal.text.Source;
import org.forebay.data.internal.tree.Spelling;

/** A sheet of an xlsx workbook, with its numbers and dates written out beyond doubt. */
record SheetGrid(Source source, String sheet) implements Grid {
  private static final int DAY = 86_400;
  private static final long MOST_SHARED_BYTES = 256 * Limits.MEGABYTE;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]hH]*]|(?i)general");

  /** The visible sheets, or the one that is wanted. */
  static List<Grid> sheets(Source source, List<Source> entries, Optional<String> wanted) {
    entries.forEach(SheetGrid::requireSize);
    List<String> names;
    try (ReadableWorkbook book = open(source)) {
      names =
          book.getSheets()
              .filter(s -> wanted.isPresent() || s.getVisibility() == SheetVisibility.VISIBLE)
              .map(Sheet::getName)
              .toList();
    } catch (IOException | RuntimeException e) {
      throw source.unreadable(e);
    }
    List<Grid> grids =
        names.stream()
            .filter(name -> wanted.map(name::equalsIgnoreCase).orElse(true))
            .<Grid>map(name -> new SheetGrid(source, name))
            .toList();
    if (grids.isEmpty()) {
      throw new InputException(
          new Place(source.name(), 0),
          "The workbook has no sheet " + wanted.orElse("that is visible") + ".",
          Spelling.remedy(wanted.orElse(""), names));
    }
    return grids;
  }

  /**
   * Unpacks a part once, since the workbook reader trusts it and keeps all but sheets in memory.
   */
  private static void requireSize(Source entry) {
    try (InputStream in = entry.open()) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      if (size > MOST_SHARED_BYTES && !entry.name().contains("worksheets/")) {
        throw Limits.tooLarge(entry.name(), MOST_SHARED_BYTES);
      }
    } catch (IOException e) {
      throw entry.unreadable(e);
    }
  }

  private static ReadableWorkbook open(Source source) throws IOException {
    return new ReadableWorkbook(source.path().toFile(), new ReadingOptions(true, true));
  }

  @Override
  public String name() {
    return source.name() + "[" + sheet + "]";
  }

  @Override
  public char separator() {
    return CELLS;
  }

  @Override
  public String form() {
    return "The table is on the sheet " + sheet + ".";
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    Map<String, String> codes = new HashMap<>();
    try (ReadableWorkbook book = open(source);
        var stream = book.findSheet(sheet).orElseThrow().openStream()) {
      int width = 0;
      for (var rows = stream.iterator(); rows.hasNext(); ) {
        var row = rows.next();
        width = Math.max(width, row.getCellCount());
        Limits.require(width, Limits.COLUMNS, "columns", new Place(name(), row.getRowNum()));
        String[] cells = new String[width];
        for (int i = 0; i < width; i++) {
          Cell cell = i < row.getCellCount() ? row.getCell(i) : null;
          cells[i] = cell == null ? "" : text(cell, book.isDate1904(), codes);
        }
        Row read = new Row(row.getRowNum(), cells, false);
        if (read.width() > 0 && !visitor.test(read)) {
          return;
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The workbook reader reports damage with exceptions of many kinds.
      throw source.unreadable(e);
    }
  }

  private static String text(Cell cell, boolean from1904, Map<String, String> codes) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text = cell.getValue() == null ? cell.getRawValue() : cell.getValue().toString();
      return text == null ? "" : TextGrid.clean(text.replace('\n', ' '));
    }
    double value = number.doubleValue();
    String code = formatCode(cell, codes);
    boolean hasDate = code.contains("d") || code.contains("y");
    boolean hasTime = code.contains("h");
    if ((hasDate || hasTime) && value >= 0 && value < 1e6) {
      long seconds = Math.round(value * DAY);
      if (value <= 1) {
        return seconds == DAY ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString();
      }
      LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
      return hasTime || seconds % DAY != 0 ? time.toString() : time.toLocalDate().toString();
    }
    return Figure.beyondDoubt(value);
  }

  /** The letters of a cell's number format. Some formats are known only by their number. */
  private static String formatCode(Cell cell, Map<String, String> codes) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    if (id >= 14 && id <= 22) {
      return id <= 17 ? "d" : "h";
    }
    return format == null
        ? ""
        : codes.computeIfAbsent(
            format, f -> LITERALS.matcher(f).replaceAll("").toLowerCase(Locale.ROOT));
  }
}
