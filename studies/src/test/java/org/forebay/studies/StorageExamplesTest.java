package org.forebay.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.forebay.data.Horizon;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;

/** The recipe of three examples' series. With -Dforebay.regenerate=true it rewrites them first. */
class StorageExamplesTest {

  @Test
  void pumpedStorage() throws IOException {
    Horizon week = Horizon.of(ZoneId.of("Europe/Madrid"), LocalDate.of(2024, 3, 27), 7);
    double[] prices = Synthetic.over(week, 1).price(80).over(week);
    double[] wind = Synthetic.over(week, 1).wind(30).forecastMw().over(week);
    for (int hour = 0; hour < prices.length; hour++) {
      // The sun floods the market at noon, most of all at the weekend.
      double sun = Math.max(0, StrictMath.cos((week.clockHour(hour) - 13) * Math.PI / 11));
      prices[hour] -= sun * (week.time(hour).getDayOfWeek().getValue() > 5 ? 100 : 40);
    }
    check("pumped-storage/synthetic-week.csv", "price_eur_mwh,forecast_mw", week, prices, wind);
  }

  @Test
  void windHydro() throws IOException {
    Horizon days = Horizon.of(ZoneId.of("Europe/Lisbon"), LocalDate.of(2024, 1, 15), 2);
    double[] mean = Synthetic.over(days, 23).wind(12).forecastMw().over(days);
    double[] deviation = new double[days.hours()];
    double[] tariff = new double[days.hours()];
    Arrays.setAll(deviation, hour -> 0.3 + 0.015 * hour);
    Arrays.setAll(tariff, hour -> hour % 24 >= 8 && hour % 24 < 22 ? 103.84 : 54);
    check(
        "wind-hydro/synthetic-forecast.csv",
        "mean_mw,deviation_mw,price_eur_mwh",
        days,
        mean,
        deviation,
        tariff);
  }

  @Test
  void diversify() throws IOException {
    Horizon days = Horizon.of(ZoneOffset.UTC, LocalDate.of(2024, 1, 1), 90);
    double[] regional = Synthetic.over(days, 0).wind(1).actualMw().over(days);
    double[] windiness = {1, 0.9, 0.8, 0.7, 0.95};
    double[][] sites = new double[windiness.length][days.hours()];
    for (int site = 0; site < sites.length; site++) {
      double[] local = Synthetic.over(days, site + 1).wind(1).actualMw().over(days);
      double scale = windiness[site];
      Arrays.setAll(sites[site], hour -> scale * (0.3 * regional[hour] + 0.7 * local[hour]));
    }
    check("diversify/synthetic-sites.csv", "coast,ridge,plain,valley,island", days, sites);
  }

  private static void check(String name, String header, Horizon horizon, double[]... columns)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("time," + header));
    for (int hour = 0; hour < horizon.hours(); hour++) {
      StringBuilder line = new StringBuilder(horizon.time(hour).toOffsetDateTime().toString());
      for (double[] column : columns) {
        line.append(String.format(Locale.ROOT, ",%.2f", column[hour]));
      }
      lines.add(line.toString());
    }
    Path file = Prerequisites.root().resolve("examples").resolve(name);
    if (Boolean.getBoolean("forebay.regenerate")) {
      Files.writeString(file, String.join("\n", lines) + "\n");
    }
    assertThat(Files.readAllLines(file)).isEqualTo(lines);
  }
}
