package org.forebay.data.internal.cases;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.forebay.data.Dimension;
import org.forebay.data.Progress;
import org.forebay.data.Quantity;
import org.forebay.data.Series;
import org.forebay.data.Unit;
import org.forebay.data.internal.series.FileSeries;
import org.forebay.data.internal.series.OrderedSeries;
import org.forebay.data.internal.series.Table;
import org.forebay.data.internal.tree.Node;
import org.forebay.data.internal.tree.Spelling;

/** Reads series: each is a quantity or {@code {file, column, unit, scale}}. */
public final class SeriesSpecs {
  private final Path caseFile;
  private final ZoneId zone;
  private final Quantities quantities;
  private final Progress progress;
  private final Map<Path, Table> tables = new HashMap<>();

  public SeriesSpecs(Path caseFile, ZoneId zone, Quantities quantities, Progress progress) {
    this.caseFile = caseFile;
    this.zone = zone;
    this.quantities = quantities;
    this.progress = progress;
  }

  public Series series(Node spec, Dimension... allowed) {
    return series(spec, Quantity::internal, allowed);
  }

  /** A series whose values become internal ones by the caller's own rule. */
  public Series series(Node spec, ToDoubleFunction<Quantity> convert, Dimension... allowed) {
    if (!spec.isMap()) {
      return Series.constant(convert.applyAsDouble(quantities.quantity(spec, allowed)));
    }
    spec.allow("file", "column", "unit", "scale");
    Unit unit =
        spec.find("unit")
            .map(symbol -> quantities.unit(symbol, allowed))
            .orElse(allowed[0].internalUnit(""));
    double scale = spec.find("scale").map(Node::number).orElse(1.0);
    Path file = existingFile(spec.get("file"));
    Table table =
        tables.computeIfAbsent(
            file.toAbsolutePath().normalize(), unused -> Table.open(file, zone, progress));
    String column = column(spec, file, table.columns());
    if (spec.find("unit").isEmpty() && spec.find("scale").isEmpty()) {
      warnIfNamedForAnotherUnit(spec, column, unit);
    }
    return new FileSeries(
        file.toString(),
        column,
        table.readings(column),
        zone,
        reading -> convert.applyAsDouble(new Quantity(reading * scale, unit)));
  }

  /** A series that may not be negative. */
  public Series limit(Node spec, Dimension... allowed) {
    return nonNegative(spec, series(spec, allowed));
  }

  static Series nonNegative(Node spec, Series series) {
    return OrderedSeries.atLeast(
        series, Series.ZERO, spec.place(), spec.name() + " is negative", "Give 0 or more.");
  }

  /** A path that is absolute or relative to the case file. */
  public Path existingFile(Node name) {
    try {
      Path file = caseFile.resolveSibling(name.text());
      if (!Files.exists(file)) {
        file = caseFile.resolveSibling(name.text().replace('\\', '/'));
      }
      if (!Files.isRegularFile(file)) {
        throw name.error(
            "There is no file " + file + ".",
            "Give " + name.name() + " as an absolute path, or relative to this file.");
      }
      return file;
    } catch (InvalidPathException e) {
      throw name.isNot("a path on this system", "Rename the file, or use a UTF-8 locale.");
    }
  }

  private void warnIfNamedForAnotherUnit(Node spec, String column, Unit assumed) {
    Unit named = Unit.find(column.substring(column.lastIndexOf('_') + 1)).orElse(assumed);
    if (named.dimension() == assumed.dimension() && named.factor() != 1) {
      progress.warn(
          spec.place().prefix()
              + spec.name()
              + " has no unit, so column "
              + column
              + " is read as "
              + assumed
              + ". If it is in "
              + named
              + ", say so with unit.");
    }
  }

  private static String column(Node spec, Path file, List<String> columns) {
    if (columns.size() == 1 && spec.find("column").isEmpty()) {
      return columns.get(0);
    }
    Node name = spec.get("column");
    String wanted = name.text().strip();
    if (columns.contains(wanted)) {
      return wanted;
    }
    List<String> alike = columns.stream().filter(wanted::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw name.error(file + " has no column " + wanted + ".", Spelling.remedy(wanted, columns));
    }
    return alike.get(0);
  }
}
