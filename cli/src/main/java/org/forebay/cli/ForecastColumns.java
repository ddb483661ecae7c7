package org.forebay.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.SeriesFile;
import org.forebay.forecasting.SiteHistory;
import org.jspecify.annotations.Nullable;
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
      names = "--timezone",
      paramLabel = "ZONE",
      description = "The zone of the days, such as Europe/Oslo or -08:00. Default: the file's.")
  private @Nullable String timezone;

  SeriesFile open(Path path, Progress progress) {
    SeriesFile file = SeriesFile.of(path).withProgress(progress);
    try {
      return timezone == null ? file : file.withZone(ZoneId.of(timezone));
    } catch (DateTimeException e) {
      throw new InputException(
          "\"" + timezone + "\" is not a time zone.",
          "Use a name such as Europe/Oslo, or an offset such as -08:00.");
    }
  }

  boolean namesAColumn() {
    return column != null || forecastColumn != null;
  }

  String measured(SeriesFile file) {
    if (column != null) {
      return column;
    }
    List<String> others =
        file.columns().stream().filter(name -> !name.equals(forecastColumn)).toList();
    if (others.size() != 1) {
      throw new InputException(
          "It is not clear which column holds the measured output.",
          "Give --column with one of: " + String.join(", ", file.columns()) + ".");
    }
    return others.get(0);
  }

  SiteHistory read(SeriesFile file, Renewable.Kind kind) {
    if (measured(file).equals(forecastColumn)) {
      throw new InputException(
          forecastColumn + " is given as both the measured output and its forecast.",
          "Give --forecast-column a column that was known before each day.");
    }
    SiteHistory history =
        SiteHistory.of(kind, file.read(measured(file)), file.zone().orElse(ZoneOffset.UTC));
    return forecastColumn == null ? history : history.withForecast(file.read(forecastColumn));
  }
}
