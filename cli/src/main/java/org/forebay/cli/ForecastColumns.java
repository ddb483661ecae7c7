package org.forebay.cli;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.SeriesFile;
import org.forebay.forecasting.SiteHistory;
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

  @Mixin private Reading reading = new Reading();

  SeriesFile open(Path path, Progress progress) {
    return reading.open(List.of(path), progress);
  }

  boolean namesAColumn() {
    return column != null || forecastColumn != null;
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

  /** The unit that the file states for the measured column. */
  Optional<String> unit(SeriesFile file) {
    return file.describe(measured(file)).unit();
  }

  private boolean isForecast(SeriesFile file, String header) {
    return forecastColumn != null && file.describe(forecastColumn).column().equals(header);
  }

  SiteHistory read(SeriesFile file, Renewable.Kind kind) {
    if (isForecast(file, measured(file))) {
      throw new InputException(
          forecastColumn + " is given as both the measured output and its forecast.",
          "Give --forecast-column a column that was known before each day.");
    }
    SiteHistory history =
        SiteHistory.of(kind, file.read(measured(file)), file.zone().orElse(ZoneOffset.UTC))
            .withUnit(unit(file).orElse(""));
    return forecastColumn == null ? history : history.withForecast(file.read(forecastColumn));
  }
}
