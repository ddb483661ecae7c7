package org.forebay.forecasting;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Place;
import org.forebay.data.Renewable;
import org.forebay.data.ScenarioChain;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.forecasting.markov.MarkovChain;
import org.jspecify.annotations.Nullable;

/**
 * A fitted forecaster of one site's hourly output, in the unit of its history. It is immutable.
 *
 * <pre>{@code
 * ForecastModel model = ForecastModel.fit(history, ForecastOptions.defaults());
 * double[] low = model.predict(model.nextDay(), 1).quantile(0.1);
 * }</pre>
 */
public final class ForecastModel {
  private final Knowledge known;
  private final ForecastOptions options;
  private final Forecaster forecaster;

  /** Found when first asked for. Two threads may both find it, with the same result. */
  private volatile @Nullable TypedDays typedDays;

  ForecastModel(Knowledge known, ForecastOptions options, Forecaster forecaster) {
    this.known = known;
    this.options = options;
    this.forecaster = forecaster;
  }

  /**
   * Fits the whole history.
   *
   * @throws InputException if it has fewer than 14 complete days
   */
  public static ForecastModel fit(SiteHistory history, ForecastOptions options) {
    return fit(history, history.nextDay(), options);
  }

  /** Fits the days before {@code until}, and sees no later measurement. */
  public static ForecastModel fit(SiteHistory history, LocalDate until, ForecastOptions options) {
    Consumer<String> warn = options.progress()::warn;
    LocalDate end = until.isBefore(history.nextDay()) ? until : history.nextDay();
    Knowledge known = Knowledge.at(end, history.zone(), history.renewable(), warn);
    int days = known.actual().dates().size();
    if (days < Knowledge.FEWEST_DAYS) {
      throw new InputException(
          "A forecast needs at least "
              + Knowledge.FEWEST_DAYS
              + " complete days of hourly history before "
              + until
              + ", and has "
              + days
              + ".",
          "Give more history (a year or more is best), or a later date.");
    }
    Doubts.about(known, history.renewable(), options.method()).forEach(warn);
    return fit(known, options);
  }

  static ForecastModel fit(Knowledge known, ForecastOptions options) {
    return new ForecastModel(
        known,
        options,
        switch (options.method()) {
          case DEFAULT -> new BlendedForecaster(known, options, Optional.empty());
          case PUBLISHED -> new PublishedForecaster(known, options, Optional.empty());
        });
  }

  /** Reads a file that {@link #write} made. The model forecasts exactly as it did before. */
  public static ForecastModel read(Path file) {
    return ModelFile.read(file);
  }

  /** Replaces the file whole or not at all. It holds the history that was fitted. */
  public void write(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    new ResultFolder().add(String.valueOf(file.getFileName()), ModelFile.of(this)).writeTo(folder);
  }

  public ForecastMethod method() {
    return options.method();
  }

  public Renewable.Kind kind() {
    return known.kind();
  }

  /** The zone whose midnights divide the days. */
  public ZoneId zone() {
    return known.zone();
  }

  /** The first day after those that were fitted. */
  public LocalDate nextDay() {
    return known.start();
  }

  /** The capacity, or else the highest value fitted. */
  public double capacity() {
    return known.ceilingMw();
  }

  /** Whether it has learnt from the user's own forecasts, and does better when given one. */
  public boolean usesForecasts() {
    return method() == ForecastMethod.DEFAULT
        && known.verifiedDates().size() >= Knowledge.FEWEST_DAYS;
  }

  /** The states of {@link #transitions}. */
  public List<DayType> dayTypes() {
    return typedDays().describe(known.actual());
  }

  /** How day types follow one another. */
  public MarkovChain transitions() {
    return typedDays().chain();
  }

  /**
   * Forecasts 1 to 7 days from the fitted history. Long after {@link #nextDay}, that is the usual
   * weather of the season. Before it, the fit has seen the answer.
   */
  public Forecast predict(LocalDate start, int days) {
    return new Forecast(this, known.eve(start), days);
  }

  /** Forecasts 1 to 7 days from the days before the start, and the start day's own forecast. */
  public Forecast predict(SiteHistory latest, LocalDate start, int days) {
    return new Forecast(this, known.eve(start, latest.renewable()), days);
  }

  /**
   * The chain that the planner would fit to a history in MW for these days, but with this model's
   * number of day types and order.
   */
  public ScenarioChain scenarioChain(SiteHistory history, LocalDate start, int days) {
    MarkovChain chain = transitions();
    ScenarioOptions size =
        ScenarioOptions.defaults()
            .withDayTypes(chain.states())
            .withOrder(chain.order())
            .withSeed(options.seed());
    return Scenarios.fit(
        history.renewable(),
        Horizon.of(zone(), start, days),
        size,
        Place.NOWHERE,
        options.progress());
  }

  private TypedDays typedDays() {
    TypedDays found = typedDays;
    if (found == null) {
      found = forecaster.typedDays();
      typedDays = found;
    }
    return found;
  }

  Knowledge known() {
    return known;
  }

  ForecastOptions options() {
    return options;
  }

  Forecaster forecaster() {
    return forecaster;
  }
}
