package org.forebay.forecasting;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Tables;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.model.FittedModel;
import org.forebay.forecasting.internal.scoring.Climatology;
import org.forebay.forecasting.internal.scoring.EvaluationFiles;
import org.forebay.forecasting.internal.scoring.Ledger;
import tech.tablesaw.api.Table;

/**
 * A model fitted before a date, and tried on every day from then on. Each day is forecast from
 * earlier days only, and from its own entry in the history's forecasts.
 */
public final class Evaluation {
  private final ForecastModel model;
  private final Horizon horizon;
  private final double[] actual;
  private final double[] given;
  private final Map<ForecastMethod, Ledger> methods = new EnumMap<>(ForecastMethod.class);
  private final Ledger climatology;
  private final Ledger persistence;
  private final Ledger asGiven;

  private Evaluation(ForecastModel model, SiteHistory history, Horizon horizon) {
    this.model = model;
    this.horizon = horizon;
    this.actual = values(history.actual());
    this.given = values(history.renewable().forecastMw().orElse(Series.constant(Double.NaN)));
    this.climatology = new Ledger("climatology", actual);
    this.persistence = new Ledger("persistence", actual);
    this.asGiven = new Ledger("given forecast", actual);
    enterBaselines(history.actual());
    FittedModel fitted = model.fitted();
    walk(fitted, history);
    if (model.method() != ForecastMethod.PUBLISHED) {
      // What the baseline has to say of its clusters would read as if it were the model's.
      ForecastOptions published =
          fitted.options().withMethod(ForecastMethod.PUBLISHED).withProgress(Progress.SILENT);
      walk(FittedModel.fit(fitted.known(), fitted.unit(), published), history);
    }
  }

  /**
   * Fits the days before {@code testFrom}, and forecasts the rest.
   *
   * @throws InputException if there is too little on either side of it
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Evaluation of(SiteHistory history, LocalDate testFrom, ForecastOptions options) {
    LocalDate last = LocalDate.ofInstant(history.end().minusSeconds(3600), history.zone());
    if (last.isBefore(testFrom)) {
      throw new InputException(
          "The history ends on " + last + ", so there is nothing to test from " + testFrom + ".",
          "Start the test earlier.");
    }
    ForecastModel model = ForecastModel.fit(history, testFrom, options);
    int days = (int) ChronoUnit.DAYS.between(testFrom, last) + 1;
    return new Evaluation(model, history, Horizon.of(history.zone(), testFrom, days));
  }

  /** As fitted before the test. */
  public ForecastModel model() {
    return model;
  }

  /** The tested hours. */
  public Horizon horizon() {
    return horizon;
  }

  /** What was measured in each tested hour, or NaN. */
  public double[] actual() {
    return actual.clone();
  }

  /** The model's forecast of each tested hour at 10, 20 ... or 90 percent. */
  public double[] decile(int percent) {
    if (percent % 10 != 0 || percent < 10 || percent > 90) {
      throw new InputException(percent + "% is not a decile.", "Give 10, 20 and so on up to 90.");
    }
    return IntStream.range(0, actual.length)
        .mapToDouble(hour -> own().decile(hour, percent / 10 - 1))
        .toArray();
  }

  /** Over every measured hour: the model, the published method, climatology and persistence. */
  public List<Score> scores() {
    return scores(measured().toArray(), Stream.of(climatology, persistence));
  }

  /** Over the hours that have a given forecast, which is scored too. Empty if there are none. */
  public List<Score> scoresWithForecast() {
    int[] hours = measured().filter(hour -> !Double.isNaN(given[hour])).toArray();
    return hours.length == 0
        ? List.of()
        : scores(hours, Stream.of(climatology, persistence, asGiven));
  }

  /** The columns time and q10 to q90. */
  public Table quantiles() {
    return Tables.of("quantiles", EvaluationFiles.quantiles(this));
  }

  /** The columns method, scope, hours, pinball, crps, skill and coverage_80. */
  public Table scoreTable() {
    return Tables.of("scores", EvaluationFiles.scores(this));
  }

  /** Writes quantiles.csv, scores.csv, transitions.csv and summary.json. */
  public void write(Path folder) {
    write(folder, Map.of());
  }

  /** Writes the same files, and with them these texts by file name: all of them or none. */
  public void write(Path folder, Map<String, String> otherFiles) {
    ResultFolder files = EvaluationFiles.of(this);
    otherFiles.forEach((name, text) -> files.add(name, out -> out.write(text)));
    files.writeTo(folder);
  }

  private Ledger own() {
    return Objects.requireNonNull(methods.get(model.method()));
  }

  private IntStream measured() {
    return IntStream.range(0, actual.length).filter(hour -> !Double.isNaN(actual[hour]));
  }

  private List<Score> scores(int[] hours, Stream<Ledger> baselines) {
    return Stream.concat(methods.values().stream(), baselines)
        .map(ledger -> ledger.score(hours, climatology))
        .toList();
  }

  private double[] values(Series series) {
    return IntStream.range(0, horizon.hours())
        .mapToDouble(hour -> series.at(horizon.instant(hour)))
        .toArray();
  }

  private void walk(FittedModel fitted, SiteHistory history) {
    ForecastMethod method = fitted.options().method();
    String name = method.name().toLowerCase(Locale.ROOT);
    Ledger ledger = new Ledger(name, actual);
    for (int day = 0; day < horizon.days(); day++) {
      Cancellation.check();
      Forecast forecast =
          new Forecast(fitted, fitted.known().eve(horizon.date(day), history.renewable()), 1);
      for (int hour = 0; hour < horizon.hoursIn(day); hour++) {
        ledger.enter(horizon.firstHour(day) + hour, forecast.at(hour));
      }
      model
          .fitted()
          .options()
          .progress()
          .advanced("Testing the " + name + " method", day + 1L, horizon.days());
    }
    methods.put(method, ledger);
  }

  /** Persistence repeats the value of 24 hours before or, if that is missing, the usual median. */
  private void enterBaselines(Series measured) {
    Climatology usual = new Climatology(measured, horizon.instant(0));
    for (int hour = 0; hour < actual.length; hour++) {
      Distribution climate = usual.at(horizon.instant(hour));
      climatology.enter(hour, climate, climate.sampleDeciles());
      double before = measured.at(horizon.instant(hour).minus(Duration.ofDays(1)));
      persistence.enter(
          hour, Distribution.equallyLikely(Double.isNaN(before) ? climate.quantile(0.5) : before));
      asGiven.enter(hour, Distribution.equallyLikely(given[hour]));
    }
  }
}
