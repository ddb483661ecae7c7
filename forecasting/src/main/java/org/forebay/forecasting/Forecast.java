package org.forebay.forecasting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.internal.output.ResultFolder;
import org.forebay.data.internal.output.Sheet;
import org.forebay.data.internal.output.Tables;
import org.forebay.forecasting.internal.Cancellation;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.analogue.Outlook;
import org.forebay.forecasting.internal.history.Eve;
import org.forebay.forecasting.internal.model.FittedModel;
import tech.tablesaw.api.Table;

/**
 * The forecast of some days. Every array is the caller's own, and has one value for each hour of
 * {@link #horizon}.
 */
public final class Forecast {
  private static final int MOST_DAYS = 7;
  private static final int MOST_SCENARIOS = 10_000;

  /** Days after the first pool this many draws from each of this many simulated paths. */
  private static final int DRAWS = 20;

  private static final int PATHS = 100;

  private final FittedModel model;
  private final Eve eve;
  private final Horizon horizon;
  private final Outlook firstDay;
  private final List<Distribution> hours = new ArrayList<>();

  /** For each hour, its place in its day's profile. */
  private final int[] slots;

  Forecast(FittedModel model, Eve eve, int days) {
    if (days < 1 || days > MOST_DAYS) {
      throw new InputException(
          "Cannot forecast " + days + " days.", "Give 1 to " + MOST_DAYS + ".");
    }
    this.model = model;
    this.eve = eve;
    this.horizon = Horizon.of(model.known().zone(), eve.date(), days);
    this.slots =
        IntStream.range(0, horizon.hours())
            .map(hour -> model.known().slot(horizon.time(hour)))
            .toArray();
    this.firstDay = model.forecaster().outlook(eve);
    List<Outlook> outlooks = new ArrayList<>(List.of(firstDay));
    outlooks.addAll(laterDays());
    for (int day = 0; day < days; day++) {
      for (int hour = horizon.firstHour(day); hour < horizon.firstHour(day + 1); hour++) {
        hours.add(outlooks.get(day).at(slots[hour]));
      }
    }
  }

  /** The days that are forecast. */
  public Horizon horizon() {
    return horizon;
  }

  /** Whether the day before the start was measured. If not, the forecast is less sharp. */
  public boolean knowsYesterday() {
    return eve.actual().has(eve.date().minusDays(1));
  }

  /** Whether the first day rests on the user's own forecast of it. Later days never do. */
  public boolean usesGivenForecast() {
    return eve.hasForecast() && model.usesForecasts();
  }

  /** The output that each hour stays below with the given probability. Quantiles never cross. */
  public double[] quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InputException(
          probability + " is not a probability.", "Give a number from 0 to 1, such as 0.9.");
    }
    return hours.stream().mapToDouble(hour -> hour.quantile(probability)).toArray();
  }

  /** The expected output of each hour. */
  public double[] mean() {
    return hours.stream().mapToDouble(Distribution::mean).toArray();
  }

  /** The single best guess: the median or, as published, the likeliest type's prototype. */
  public double[] nominal() {
    double[] nominal = quantile(0.5);
    Eve today = eve;
    for (int day = 0; day < horizon.days(); day++) {
      Optional<double[]> own = model.forecaster().nominal(today);
      if (own.isEmpty()) {
        break;
      }
      lay(own.get(), day, nominal);
      today = today.after(own.get());
    }
    return nominal;
  }

  /** Equally likely paths, one to a row. Each day is a whole profile that follows from the last. */
  public double[][] scenarios(int count, long seed) {
    if (count < 1 || count > MOST_SCENARIOS) {
      throw new InputException(
          "Cannot draw " + count + " scenarios.", "Give 1 to " + MOST_SCENARIOS + ".");
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[][] paths = new double[count][horizon.hours()];
    for (double[] path : paths) {
      Cancellation.check();
      Eve today = eve;
      for (int day = 0; day < horizon.days(); day++) {
        double[] output = (day == 0 ? firstDay : model.forecaster().sketch(today)).draw(random);
        lay(output, day, path);
        today = today.after(output);
      }
    }
    return paths;
  }

  /** The columns time, q10 to q90, mean and nominal. */
  public Table quantiles() {
    return Tables.of("quantiles", quantileSheet());
  }

  /** The columns scenario, time and output. */
  public Table scenarioTable(int count, long seed) {
    return Tables.of("scenarios", scenarioSheet(scenarios(count, seed)));
  }

  /** Writes quantiles.csv and scenarios.csv. */
  public void write(Path folder, int scenarios, long seed) {
    new ResultFolder()
        .csv("quantiles.csv", quantileSheet())
        .csv("scenarios.csv", scenarioSheet(scenarios(scenarios, seed)))
        .writeTo(folder);
  }

  Distribution at(int hour) {
    return hours.get(hour);
  }

  private void lay(double[] profile, int day, double[] path) {
    for (int hour = horizon.firstHour(day); hour < horizon.firstHour(day + 1); hour++) {
      path[hour] = profile[slots[hour]];
    }
  }

  private List<Outlook> laterDays() {
    List<List<Outlook.Member>> days =
        Stream.<List<Outlook.Member>>generate(ArrayList::new).limit(horizon.days() - 1L).toList();
    SplittableRandom random = new SplittableRandom(model.options().seed());
    for (int path = 0; path < PATHS && !days.isEmpty(); path++) {
      Cancellation.check();
      Eve today = eve;
      Outlook outlook = firstDay;
      for (List<Outlook.Member> pool : days) {
        today = today.after(outlook.draw(random));
        outlook = model.forecaster().sketch(today);
        for (int draw = 0; draw < DRAWS; draw++) {
          pool.add(new Outlook.Member(today.date(), 1, outlook.draw(random)));
        }
      }
    }
    return days.stream().map(Outlook::new).toList();
  }

  private Sheet quantileSheet() {
    double[] nominal = nominal();
    return Sheet.of(
        "time, q10, q20, q30, q40, q50, q60, q70, q80, q90, mean, nominal",
        cells -> {
          for (int hour = 0; hour < nominal.length; hour++) {
            cells.time(horizon.time(hour));
            Arrays.stream(at(hour).deciles()).forEach(cells::number);
            cells.number(at(hour).mean()).number(nominal[hour]);
          }
        });
  }

  private Sheet scenarioSheet(double[][] paths) {
    return Sheet.of(
        "scenario, time, output",
        cells -> {
          for (int path = 0; path < paths.length; path++) {
            for (int hour = 0; hour < horizon.hours(); hour++) {
              cells.whole(path + 1L).time(horizon.time(hour)).number(paths[path][hour]);
            }
          }
        });
  }
}
