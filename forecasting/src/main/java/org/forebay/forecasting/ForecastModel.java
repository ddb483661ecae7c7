package org.forebay.forecasting;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Renewable;
import org.forebay.data.ScenarioChain;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.forecasting.internal.Amounts;
import org.forebay.forecasting.internal.chain.Chains;
import org.forebay.forecasting.internal.history.Doubts;
import org.forebay.forecasting.internal.history.Knowledge;
import org.forebay.forecasting.internal.model.FittedModel;
import org.forebay.forecasting.internal.model.ModelFile;
import org.forebay.forecasting.markov.MarkovChain;

/**
 * A fitted forecaster of one site's hourly output, in the unit of its history. It is immutable.
 *
 * <pre>{@code
 * ForecastModel model = ForecastModel.fit(history);
 * double[] low = model.predict(model.nextDay(), 1).quantile(0.1);
 * Case week = source.withHorizon(model.nextDay(), 7)
 *     .withRenewable(new Renewable.Model(model.scenarioChain(7)));
 * }</pre>
 */
public final class ForecastModel {
  private final FittedModel fitted;

  private ForecastModel(FittedModel fitted) {
    this.fitted = fitted;
  }

  /** Fits the whole history with {@link ForecastOptions#defaults}. */
  public static ForecastModel fit(SiteHistory history) {
    return fit(history, ForecastOptions.defaults());
  }

  /** Fits the whole history. */
  public static ForecastModel fit(SiteHistory history, ForecastOptions options) {
    return fit(history, history.nextDay(), options);
  }

  /**
   * Fits the days before {@code until}, and sees no later measurement.
   *
   * @throws InputException if fewer than 14 of them are complete
   * @throws CancellationException if the thread is interrupted
   */
  public static ForecastModel fit(SiteHistory history, LocalDate until, ForecastOptions options) {
    Consumer<String> warn = options.progress()::warn;
    LocalDate end = until.isBefore(history.nextDay()) ? until : history.nextDay();
    Knowledge known = Knowledge.at(end, history.zone(), history.renewable(), history.unit(), warn);
    if (known.actual().dates().size() < Knowledge.FEWEST_DAYS) {
      throw Doubts.tooShort(known, history.actual(), until);
    }
    Doubts.about(known, history.renewable(), history.unit(), options.method()).forEach(warn);
    return new ForecastModel(FittedModel.fit(known, history.unit(), options));
  }

  /**
   * Reads a file that {@link #write(Path)} made, in this release or an earlier one.
   *
   * @throws InputException if it is not a model, is damaged, or has a newer format
   */
  public static ForecastModel read(Path file) {
    return new ForecastModel(ModelFile.read(file));
  }

  /** Replaces the file whole or not at all. It holds the history that was fitted. */
  public void write(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    new ResultFolder().add(String.valueOf(file.getFileName()), this::writeTo).writeTo(folder);
  }

  /** Writes the text of the model's file, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    ModelFile.write(fitted, out);
  }

  public ForecastMethod method() {
    return fitted.options().method();
  }

  public Renewable.Kind kind() {
    return fitted.known().kind();
  }

  /** The zone whose midnights divide the days. */
  public ZoneId zone() {
    return fitted.known().zone();
  }

  /** The unit of its history and its forecasts, if that was stated. */
  public Optional<String> unit() {
    return Optional.of(fitted.unit()).filter(unit -> !unit.isEmpty());
  }

  /** The first day after those that were fitted. */
  public LocalDate nextDay() {
    return fitted.known().start();
  }

  /** The capacity, or else the highest value fitted. */
  public double capacity() {
    return fitted.known().ceilingMw();
  }

  /** Whether it has learnt from the user's own forecasts, and does better when given one. */
  public boolean usesForecasts() {
    return fitted.usesForecasts();
  }

  /** The states of {@link #transitions}. */
  public List<DayType> dayTypes() {
    return fitted.forecaster().typedDays().describe(fitted.known().actual());
  }

  /** How day types follow one another. */
  public MarkovChain transitions() {
    return fitted.forecaster().typedDays().chain();
  }

  /**
   * Forecasts 1 to 7 days from the fitted history. Long after {@link #nextDay}, that is the usual
   * weather of the season. Before it, the fit has seen the answer.
   */
  public Forecast predict(LocalDate start, int days) {
    return new Forecast(fitted, fitted.known().eve(start), days);
  }

  /**
   * Forecasts 1 to 7 days from the days before the start, and the start day's own forecast. The
   * zone, capacity and location are the model's.
   *
   * @throws InputException if the history is of another kind, or states another unit
   */
  public Forecast predict(SiteHistory latest, LocalDate start, int days) {
    if (latest.renewable().kind() != kind()) {
      throw new InputException(
          "The history and the forecast model are not both of wind or both of sun.",
          "Give the history of the model's own site.");
    }
    if (Amounts.differ(latest.unit(), fitted.unit())) {
      throw new InputException(
          "The history is in "
              + latest.unit()
              + ", but the forecast model in "
              + fitted.unit()
              + ".",
          "Give the history in the model's unit, or fit the model again.");
    }
    return new Forecast(fitted, fitted.known().eve(start, latest.renewable()), days);
  }

  /**
   * The weather of the days from {@link #nextDay} on, in MW, for a case's {@link Renewable.Model}.
   * It is the chain that the planner would fit to this history, but with this model's number of day
   * types and order. A history that states no unit is taken to be in MW.
   *
   * @throws InputException if the unit is not one of power
   */
  public ScenarioChain scenarioChain(int days) {
    Knowledge known = fitted.known().times(Amounts.inMegawatts(fitted.unit()));
    ScenarioOptions size =
        ScenarioOptions.defaults()
            .withDayTypes(transitions().states())
            .withOrder(transitions().order())
            .withSeed(fitted.options().seed());
    return Chains.fit(
        known,
        known.hasForecasts(),
        Horizon.of(zone(), nextDay(), days),
        size,
        fitted.options().progress()::warn);
  }

  FittedModel fitted() {
    return fitted;
  }
}
