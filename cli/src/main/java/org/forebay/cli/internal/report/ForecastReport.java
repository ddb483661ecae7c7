package org.forebay.cli.internal.report;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.forebay.forecasting.DayType;
import org.forebay.forecasting.Evaluation;
import org.forebay.forecasting.Score;
import org.forebay.forecasting.SilhouetteCurve;
import org.forebay.forecasting.markov.MarkovChain;

/** The page of {@code forecast evaluate}. */
public final class ForecastReport {
  private static final int DAYS_IN_A_FAN = 7;

  private final Evaluation evaluation;
  private final String unit;
  private final Axis output;
  private final Page page;

  private ForecastReport(Evaluation evaluation, String column, String unit, Page page) {
    this.evaluation = evaluation;
    this.unit = unit;
    this.output = Axis.of(unit.isEmpty() ? column : "Output", unit).fromZero();
    this.page = page;
  }

  /** The unit may be empty, and then the column's name labels the axes. */
  public static Page of(Evaluation evaluation, String file, String column, String unit) {
    Horizon tested = evaluation.horizon();
    Page page =
        Page.titled(
            "Day-ahead forecasts of " + column,
            file
                + ": fitted before "
                + tested.date(0)
                + ", tested on "
                + Words.count(tested.days(), "day")
                + " from then. Time zone "
                + (tested.zone().equals(ZoneOffset.UTC) ? "UTC" : tested.zone().getId())
                + ".");
    ForecastReport report = new ForecastReport(evaluation, column, unit, page);
    report.headline();
    report.fans();
    report.scores();
    report.calibration();
    report.dayTypes();
    report.transitions();
    return page;
  }

  private void headline() {
    Score own = evaluation.scores().get(0);
    page.figure(
            "Skill", Words.percent(own.skill()), "less loss than the usual weather of the season")
        .figure("Pinball loss", Words.amount(own.pinball(), unit), "mean over hours and deciles")
        .figure("Inside the 10–90% band", Words.percent(own.coverage()), "80% if calibrated");
  }

  private void fans() {
    page.section(
        "Forecast against actual",
        "Each day was forecast at the midnight before it. About one hour in five should fall outside the wider band.");
    int days = Math.min(DAYS_IN_A_FAN, evaluation.horizon().days());
    page.chart(fan("The first days of the test", 0, days));
    if (evaluation.horizon().days() > DAYS_IN_A_FAN) {
      int worst = worstStretch(days);
      page.chart(
          fan(
              "The week with the largest errors, from " + evaluation.horizon().date(worst),
              worst,
              days));
    }
  }

  private int worstStretch(int days) {
    Horizon tested = evaluation.horizon();
    double[] actual = evaluation.actual();
    double[] median = evaluation.decile(50);
    return IntStream.rangeClosed(0, tested.days() - days)
        .boxed()
        .max(
            Comparator.comparingDouble(
                day ->
                    IntStream.range(tested.firstHour(day), tested.firstHour(day + days))
                        .mapToDouble(hour -> Math.abs(actual[hour] - median[hour]))
                        .filter(Double::isFinite)
                        .sum()))
        .orElse(0);
  }

  private Chart fan(String title, int firstDay, int days) {
    Horizon tested = evaluation.horizon();
    int from = tested.firstHour(firstDay);
    int until = tested.firstHour(firstDay + days);
    IntFunction<double[]> decile =
        percent -> Arrays.copyOfRange(evaluation.decile(percent), from, until);
    return Chart.overTime(
            title, IntStream.range(from, until).mapToObj(tested::time).toList(), output)
        .band("10–90%", decile.apply(10), decile.apply(90))
        .colour(Colour.SKY)
        .band("30–70%", decile.apply(30), decile.apply(70))
        .colour(Colour.BLUE)
        .line("Median", decile.apply(50))
        .colour(Colour.BLUE)
        .line("Actual", Arrays.copyOfRange(evaluation.actual(), from, until))
        .colour(Colour.RED);
  }

  private void scores() {
    page.section(
        "Scores",
        "Lower losses are better. Skill is the share of climatology's pinball loss that a method removes."
            + " Persistence repeats the day before, and has no band.");
    page.table(grid("All measured hours", evaluation.scores()));
    if (!evaluation.scoresWithForecast().isEmpty()) {
      page.table(grid("Hours with a given forecast", evaluation.scoresWithForecast()));
    }
  }

  private Grid grid(String scope, List<Score> scores) {
    String in = unit.isEmpty() ? "" : " (" + unit + ")";
    Grid grid = Grid.of(scope, "Pinball" + in, "CRPS" + in, "Skill", "Inside 10–90%");
    for (Score score : scores) {
      grid.row(
          name(score),
          score.pinball(),
          score.crps(),
          Words.percent(score.skill()),
          Words.percent(score.hasBand() ? score.coverage() : Double.NaN));
    }
    return grid;
  }

  private void calibration() {
    page.section(
        "Calibration",
        "A quantile should lie above the actual output as often as its level says. Night and other idle hours are left out.");
    double[] levels = IntStream.rangeClosed(1, 9).mapToDouble(i -> 10.0 * i).toArray();
    Chart chart =
        Chart.overNumbers(
            "Hours below each quantile",
            Axis.of("Quantile", "%").between(0, 100),
            levels,
            Axis.of("Hours below", "%").fromZero());
    for (Score score : evaluation.scores()) {
      if (score.hasBand()) {
        chart.line(
            name(score), score.sharesBelow().stream().mapToDouble(share -> 100 * share).toArray());
      }
    }
    page.chart(chart.line("Calibrated", levels).colour(Colour.GREY).dashed());
  }

  private void dayTypes() {
    page.section(
        "Day types",
        "The kinds of day in the fitted history, with their shares of it. A higher silhouette means clusters of shapes that stand"
            + " further apart: compare it along a curve, not between distances.");
    Chart types =
        Chart.overNumbers(
            "Mean day of each type",
            Axis.of("Hour of the day", "h").between(0, 24),
            IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray(),
            output);
    for (DayType type : evaluation.model().dayTypes()) {
      types.line(
          type.name() + " (" + Math.round(100 * type.share()) + "%)", values(type.meanProfile()));
    }
    page.chart(types.half());
    Chart silhouette =
        Chart.overNumbers(
            "Silhouette by number of clusters",
            Axis.of("Clusters, K", ""),
            Axis.of("Mean silhouette", ""));
    for (SilhouetteCurve curve : SilhouetteCurve.of(evaluation.model())) {
      silhouette.line(
          curve.name(),
          IntStream.range(2, 2 + curve.byK().size()).asDoubleStream().toArray(),
          values(curve.byK()));
    }
    page.chart(silhouette.half());
  }

  private void transitions() {
    MarkovChain chain = evaluation.model().transitions();
    page.section(
        "Transitions",
        "Each row gives the chances of the later day's type, numbered as above. The chain mixes its lags by their weights.");
    List<String> types =
        IntStream.rangeClosed(1, chain.states()).mapToObj(Integer::toString).toList();
    for (int lag = 1; lag <= chain.order(); lag++) {
      double[][] cells = new double[types.size()][types.size()];
      for (int from = 0; from < cells.length; from++) {
        for (int to = 0; to < cells.length; to++) {
          cells[from][to] = (double) Math.round(100 * chain.transition(lag, from, to));
        }
      }
      String title =
          Words.count(lag, "day")
              + " later, with weight "
              + Words.fixed(chain.weights()[lag - 1], 2);
      page.chart(
          Chart.heatMap(
                  title,
                  "To type",
                  types,
                  "From type",
                  types,
                  cells,
                  Axis.of("Chance", "%").between(0, 100))
              .half());
    }
  }

  private static String name(Score score) {
    return score.method().substring(0, 1).toUpperCase(Locale.ROOT) + score.method().substring(1);
  }

  private static double[] values(List<Double> list) {
    return list.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
