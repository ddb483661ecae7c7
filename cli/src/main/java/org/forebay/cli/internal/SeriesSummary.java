package org.forebay.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.forebay.data.SeriesFile;
import org.forebay.data.internal.output.Sheet;

/** What {@code forebay series} prints for a reader. */
final class SeriesSummary {
  private SeriesSummary() {}

  static List<String> lines(SeriesFile file, List<String> columns) {
    List<String> lines = new ArrayList<>();
    List<String> assumptions = List.of();
    for (String column : columns) {
      SeriesFile.Description read = file.describe(column);
      assumptions = read.assumptions();
      lines.add(read.column());
      lines.add("  Unit     " + read.unit().orElse("not stated"));
      lines.add(
          "  Rows     "
              + Sheet.format(read.first())
              + " to "
              + Sheet.format(read.last())
              + ", every "
              + minutes(read.step())
              + " minutes");
      lines.add("  Values   " + read.values() + ", and " + read.missing() + " missing");
      if (read.values() > 0) {
        lines.add(
            "  Mean     "
                + number(read.mean(), 6)
                + ", from "
                + number(read.min(), 6)
                + " to "
                + number(read.max(), 6));
      }
      lines.add("");
    }
    lines.add("Time zone  " + file.zone().map(SeriesSummary::name).orElse("not stated"));
    file.site()
        .ifPresent(
            site ->
                lines.add(
                    "Location   latitude "
                        + number(site.latitude(), 7)
                        + ", longitude "
                        + number(site.longitude(), 7)));
    lines.add("");
    lines.add("How it was read");
    assumptions.forEach(sentence -> lines.add("  " + sentence));
    return lines;
  }

  static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  static String minutes(Duration step) {
    return number((double) step.toSeconds() / 60, 9);
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
