package org.forebay.data.internal.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forebay.data.internal.table.Row;

/** What publishers' files leave unsaid, and no general rule could find. */
final class Publishers {
  private Publishers() {}

  /** OMIE's price files have only their own name for a header. */
  static List<Row> withHeader(List<Row> head) {
    if (head.isEmpty()
        || head.get(0).width() != 1
        || !Set.of("MARGINALPDBC", "MARGINALPIBC").contains(head.get(0).cell(0))) {
      return head;
    }
    List<Row> rows = new ArrayList<>(head);
    rows.set(
        0,
        new Row(head.get(0).line(), "year month day period Portugal Spain".split(" ", -1), false));
    rows.add(0, new Row(0, new String[] {"Prices in EUR/MWh. Time zone: Europe/Madrid"}, true));
    return rows;
  }

  /** The row of widths and types, such as 5s 20d 14n, under the header of a USGS file. */
  static boolean isFormatRow(Row row) {
    return row.cell(0).length() <= 4 && row.text().matches("(\\d{1,3}[sdn] ?){2,}+");
  }

  /** The USGS's station numbers and qualifier codes. */
  static boolean isLabel(String column) {
    return column.equals("site_no") || column.endsWith("_cd");
  }

  static Optional<ZoneId> zone(List<String> header, Statements stated) {
    if (isAemo(header)) {
      return Optional.of(ZoneOffset.ofHours(10));
    }
    return isEiaQuery(header) || stated.find("^(Radiation database)\\W+PVGIS").isPresent()
        ? Optional.of(ZoneOffset.UTC)
        : Optional.empty();
  }

  /** ENTSO-E writes 01/02/2026 for the first of February. */
  static Optional<Boolean> dayFirst(List<String> timeColumns) {
    return timeColumns.get(0).startsWith("MTU") ? Optional.of(true) : Optional.empty();
  }

  /** Whether this column's times are the ends of their steps, though no name says so. */
  static boolean stampsEnds(String column, List<String> header, Statements stated) {
    return isCorpsPeriod(column)
        || isAemo(header)
        || isEiaQuery(header)
        // The workbooks of EIA-930.
        || header.containsAll(List.of("UTC time", "Local date", "Hour", "Local time"))
        // Open-Meteo gives the mean of the step before, unless the name ends in _instant.
        || (stated.value("utcoffsetseconds").isPresent()
            && column.matches("[a-z_]+_(radiation|irradiance)(?!_instant).*"));
  }

  /**
   * The Army Corps names a series place.parameter.type.interval.duration.version, and stamps a
   * value at the end of its duration, unless that ends in BOP for "beginning of period".
   */
  private static boolean isCorpsPeriod(String column) {
    return column.contains(".")
        && column.matches(".*\\.(Ave|Total|Min|Max)\\.[^.]+\\.[1-9][^.]*(?<!BOP)\\..*");
  }

  /** Australia's market keeps to UTC+10 in every state and season. */
  private static boolean isAemo(List<String> header) {
    return header.contains("SETTLEMENTDATE") && header.contains("RRP");
  }

  private static boolean isEiaQuery(List<String> header) {
    return header.contains("period") && (header.contains("respondent") || header.contains("subba"));
  }

  /** A unit that overrides the header. Empty text means that none is stated. */
  static Optional<String> unit(String column, List<String> header, Statements stated) {
    // CAISO calls its column of values MW, whatever it holds.
    if (column.equals("MW") && header.contains("XML_DATA_ITEM")) {
      return Optional.of(header.contains("LMP_TYPE") ? "USD/MWh" : "");
    }
    // Nord Pool's data portal gives only the currency.
    if (header.get(0).startsWith("Delivery Start") && column.matches(".*Price \\([A-Z]{3}\\)")) {
      return Optional.of(column.substring(column.length() - 4, column.length() - 1) + "/MWh");
    }
    // The USGS names a column by series, parameter and statistic, and explains each in a remark.
    if (!header.contains("agency_cd") || !column.matches("\\d+(_\\d{5}){1,2}")) {
      return Optional.empty();
    }
    return stated
        .find("^" + column.replace("_", "\\s+") + "\\s.*?, ([^,(\\[]+)")
        .map(String::strip)
        .map(
            words ->
                Map.of(
                        "cubic feet per second",
                        "cfs",
                        "cubic meters per second",
                        "m3/s",
                        "feet",
                        "ft",
                        "meters",
                        "m")
                    .entrySet()
                    .stream()
                    .filter(
                        unit ->
                            words.equals(unit.getKey())
                                || words.startsWith(unit.getKey() + " above"))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(words));
  }
}
