package org.forebay.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.SeriesFile;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.forecasting.Forecast;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.SiteHistory;
import org.forebay.forecasting.internal.Amounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "predict",
    description = "Forecasts hourly quantiles and scenarios for 1 to 7 days.",
    footer = {"", "Example:", "  forebay forecast predict out/model.json --days 3 --out out"},
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class ForecastPredictCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model.json from fit, or its folder.")
  private Path modelFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The latest history. Default: the one that was fitted.")
  private @Nullable Path file;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where results go.")
  private Path out;

  @Mixin private ForecastColumns columns;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The first day. Default: the one after the history.")
  private @Nullable LocalDate start;

  @Option(names = "--days", paramLabel = "N", description = "1 to 7. Default: 1.")
  private int days = 1;

  @Option(names = "--scenarios", paramLabel = "N", description = "Paths to draw. Default: 50.")
  private int scenarios = 50;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the scenarios. Default: 1.")
  private long seed = 1;

  @Override
  public void run() {
    ResultFolder.requireUsable(out);
    ForecastModel model =
        ForecastModel.read(
            Files.isDirectory(modelFile) ? modelFile.resolve("model.json") : modelFile);
    Forecast forecast;
    try (Terminal terminal = Terminal.on(spec)) {
      forecast = predict(model, terminal);
      LocalDate first = forecast.horizon().date(0);
      if (first.isBefore(model.nextDay())) {
        terminal.warn(
            "The model was fitted to "
                + first
                + " itself, so this is no test of it. For that, use forecast evaluate.");
      }
      if (!forecast.knowsYesterday()) {
        terminal.warn(
            "The history lacks "
                + first.minusDays(1)
                + ", so the forecast is less sharp. Give a file with the latest days.");
      }
      if (model.usesForecasts() && !forecast.usesGivenForecast()) {
        terminal.warn(
            "There is no complete forecast of your own for "
                + first
                + ", so this one comes from history alone. Give a file that has one, and --forecast-column.");
      }
      forecast.write(out, scenarios, seed);
    }
    print(forecast, model.unit().orElse(""), spec.commandLine().getOut());
  }

  private Forecast predict(ForecastModel model, Progress progress) {
    if (file == null) {
      for (OptionSpec option : Objects.requireNonNull(spec.mixins().get("columns")).options()) {
        if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
          throw new InputException(
              option.longestName() + " says how to read a file, but none is given.",
              "Give the file of latest history after the model.");
        }
      }
      return model.predict(Objects.requireNonNullElse(start, model.nextDay()), days);
    }
    SeriesFile series = columns.open(file, progress);
    // A file with no zone of its own is on the clock that the model was fitted on.
    SiteHistory latest =
        columns.read(
            series.zone().isPresent() ? series : series.withZone(model.zone()),
            model.kind(),
            model.zone());
    return model.predict(latest, Objects.requireNonNullElse(start, latest.nextDay()), days);
  }

  private void print(Forecast forecast, String unit, PrintWriter text) {
    Horizon horizon = forecast.horizon();
    double[] mean = forecast.mean();
    text.println("Day         Expected mean   Expected peak");
    for (int day = 0; day < horizon.days(); day++) {
      double[] hours = Arrays.copyOfRange(mean, horizon.firstHour(day), horizon.firstHour(day + 1));
      text.println(
          String.format(
              Locale.ROOT,
              "%s %14s %15s",
              horizon.date(day),
              Amounts.of(Arrays.stream(hours).average().orElse(0), unit),
              Amounts.of(Arrays.stream(hours).max().orElse(0), unit)));
    }
    text.println("Wrote quantiles.csv and scenarios.csv in " + out + ".");
  }
}
