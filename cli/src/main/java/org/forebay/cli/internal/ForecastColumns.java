package org.forebay.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.SeriesFile;
import org.forebay.forecasting.SiteHistory;
import org.forebay.forecasting.internal.Amounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a file of measured output. */
final class ForecastColumns {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The measured output. Default: the only other column.")
  private @Nullable String column;

  @Option(
      names = "--forecast-column",
      paramLabel = "NAME",
      description = "Your own forecast of it, issued before each day.")
  private @Nullable String forecastColumn;

  @Option(
      names = "--unit",
      paramLabel = "TEXT",
      description = "The unit that the columns are in, such as kW. Default: the file's, if any.")
  private @Nullable String unit;

  @Mixin private Reading reading = new Reading();

  SeriesFile open(Path path, Progress progress) {
    return reading.open(List.of(path), progress);
  }

  /** The header's own spelling of the measured column. */
  String measured(SeriesFile file) {
    if (column != null) {
      return file.describe(column).column();
    }
    List<String> others = file.columns().stream().filter(name -> !isForecast(file, name)).toList();
    if (others.size() != 1) {
      throw new InputException(
          "It is not clear which column holds the measured output.",
          "Give --column with one of: " + String.join(", ", file.columns()) + ".");
    }
    return others.get(0);
  }

  /** The unit of the measured column; empty if nothing states it. */
  String unit(SeriesFile file) {
    return unit != null ? unit : file.describe(measured(file)).unit().orElse("");
  }

  private boolean isForecast(SeriesFile file, String header) {
    return forecastColumn != null && file.describe(forecastColumn).column().equals(header);
  }

  /** Days begin at midnight in {@code zone}. */
  SiteHistory read(SeriesFile file, Renewable.Kind kind, ZoneId zone) {
    if (isForecast(file, measured(file))) {
      throw new InputException(
          forecastColumn + " is given as both the measured output and its forecast.",
          "Give --forecast-column a column that was known before each day.");
    }
    SiteHistory history =
        SiteHistory.of(kind, file.read(measured(file)), zone).withUnit(unit(file));
    if (forecastColumn == null) {
      return history;
    }
    String forecastUnit = file.describe(forecastColumn).unit().orElse("");
    if (unit == null && Amounts.differ(unit(file), forecastUnit)) {
      throw new InputException(
          measured(file)
              + " is in "
              + unit(file)
              + ", but "
              + forecastColumn
              + " is in "
              + forecastUnit
              + ".",
          "Give both in one unit. If they are, name it with --unit.");
    }
    return history.withForecast(file.read(forecastColumn));
  }
}
