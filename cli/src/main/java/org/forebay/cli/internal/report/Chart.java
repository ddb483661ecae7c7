package org.forebay.cli.internal.report;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One chart. A series has one value for each place on the x axis unless it brings its own xs, and
 * NaN leaves a gap. The methods from {@link #colour} to {@link #onSecondAxis} change the series
 * added last.
 */
final class Chart {
  private final String title;
  private final int places;
  private final List<Spec> series = new ArrayList<>();
  private final Spec spec = new Spec().with("series", series);
  private List<Spec> last = List.of();
  private int coloursUsed;
  private boolean half;

  private Chart(String title, Spec x, int places, Axis y) {
    this.title = title;
    this.places = places;
    spec.with("x", x).with("y", y.spec());
  }

  /** Times are shown in the zone that they carry, which should be the case's. */
  static Chart overTime(String title, List<ZonedDateTime> times, Axis y) {
    return new Chart(title, WallClock.axis(times), times.size(), y);
  }

  static Chart overDates(String title, List<LocalDate> dates, Axis y) {
    double[] xs = dates.stream().mapToDouble(day -> WallClock.millis(day.atStartOfDay())).toArray();
    return new Chart(
        title, Axis.of("Date", "").spec().with("kind", "date").with("values", xs), xs.length, y);
  }

  static Chart overNumbers(String title, Axis x, double[] xs, Axis y) {
    return new Chart(title, x.spec().with("kind", "number").with("values", xs), xs.length, y);
  }

  /** For series that each bring their own xs. */
  static Chart overNumbers(String title, Axis x, Axis y) {
    return overNumbers(title, x, new double[0], y);
  }

  static Chart overCategories(String title, String xName, List<String> categories, Axis y) {
    return new Chart(title, categories(xName, categories), categories.size(), y);
  }

  /** Shades {@code cells[row][column]}, with the first row on top. It takes no further series. */
  static Chart heatMap(
      String title,
      String columnName,
      List<String> columns,
      String rowName,
      List<String> rows,
      double[][] cells,
      Axis value) {
    Chart chart = overCategories(title, columnName, columns, Axis.of(rowName, ""));
    requireLength(title, cells.length, rows.size());
    Arrays.stream(cells).forEach(row -> requireLength(title, row.length, columns.size()));
    chart.spec.with("y", categories(rowName, rows)).with("value", value.spec());
    chart.spec.with("cells", List.of(cells));
    return chart;
  }

  Chart line(String name, double[] ys) {
    return add(shared("line", name, ys));
  }

  Chart line(String name, double[] xs, double[] ys) {
    return add(own("line", name, xs, ys));
  }

  /** Each value holds until the next place, as an hour's mean does. */
  Chart steps(String name, double[] ys) {
    return line(name, ys).stepped();
  }

  Chart bars(String name, double[] ys) {
    return add(shared("bars", name, ys));
  }

  Chart stackedBars(String name, double[] ys) {
    return add(shared("bars", name, ys).with("stacked", true));
  }

  Chart points(String name, double[] ys) {
    return add(shared("points", name, ys));
  }

  Chart points(String name, double[] xs, double[] ys) {
    return add(own("points", name, xs, ys));
  }

  Chart band(String name, double[] low, double[] high) {
    return add(shade(name, low, high, 0.25));
  }

  /** A median within two bands, from the 5, 25, 50, 75 and 95% quantiles in that order. */
  Chart fan(String name, double[]... quantiles) {
    requireLength(name, quantiles.length, 5);
    if (Arrays.equals(quantiles[0], quantiles[4])) {
      return line(name, quantiles[2]);
    }
    return add(
        shared("line", name + ", median", quantiles[2]),
        shade("25–75%", quantiles[1], quantiles[3], 0.28),
        shade("5–95%", quantiles[0], quantiles[4], 0.16));
  }

  /** A thin dashed line across the chart. One that is not finite is left out. */
  Chart limit(String name, double y) {
    return guide(new Spec().with("kind", "level").with("name", name).with("at", y), y);
  }

  /** A limit that varies. One that is nowhere finite is left out. */
  Chart limit(String name, double[] ys) {
    return guide(shared("line", name, ys), ys);
  }

  /** An upright dashed line on a numeric x axis. */
  Chart marker(String name, double x) {
    return guide(new Spec().with("kind", "marker").with("name", name).with("at", x), x);
  }

  Chart colour(Colour colour) {
    return set("colour", colour.hex());
  }

  Chart dashed() {
    return set("dashed", true);
  }

  /** Draws a line, band, fan or limit as steps. */
  Chart stepped() {
    return set("stepped", true);
  }

  /** Shades a line down to zero. */
  Chart filled() {
    return set("filled", true);
  }

  /**
   * Gives a limit's value under the chart instead, if drawing it would flatten the other series.
   */
  Chart onlyIfNear() {
    return set("onlyIfNear", true);
  }

  /** Measures the last series on an axis at the right. A chart has one such axis. */
  Chart onSecondAxis(Axis axis) {
    spec.with("y2", axis.spec());
    return set("second", true);
  }

  /** Keeps the y axis at least this share of the values tall, so that noise is not magnified. */
  Chart spanningAtLeast(double share) {
    spec.with("leastSpan", share);
    return this;
  }

  /** Lets the chart share a row with another, where the page is wide enough. */
  Chart half() {
    half = true;
    return this;
  }

  String html() {
    return "<figure class=\"chart"
        + (half ? " half" : "")
        + "\">"
        + Html.element("figcaption", title)
        + "<script type=\"application/json\">"
        + spec.json()
        + "</script></figure>\n";
  }

  private static Spec categories(String name, List<String> labels) {
    return Axis.of(name, "").spec().with("kind", "category").with("labels", List.copyOf(labels));
  }

  private Spec shared(String kind, String name, double[] ys) {
    requireLength(name, ys.length, places);
    return new Spec().with("kind", kind).with("name", name).with("ys", ys);
  }

  private static Spec own(String kind, String name, double[] xs, double[] ys) {
    requireLength(name, ys.length, xs.length);
    return new Spec().with("kind", kind).with("name", name).with("xs", xs).with("ys", ys);
  }

  private Spec shade(String name, double[] low, double[] high, double opacity) {
    requireLength(name, high.length, places);
    return shared("band", name, low).with("highs", high).with("opacity", opacity);
  }

  private Chart add(Spec... parts) {
    last = List.of(parts);
    series.addAll(last);
    return colour(Colour.number(coloursUsed++));
  }

  private Chart guide(Spec line, double... values) {
    last = Arrays.stream(values).anyMatch(Double::isFinite) ? List.of(line) : List.of();
    series.addAll(last);
    return set("thin", true).dashed().colour(Colour.BLACK);
  }

  private Chart set(String field, Object value) {
    last.forEach(part -> part.with(field, value));
    return this;
  }

  private static void requireLength(String name, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(name + " has " + length + " values, not " + expected);
    }
  }
}
