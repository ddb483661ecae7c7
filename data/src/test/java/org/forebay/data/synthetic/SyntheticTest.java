package org.forebay.data.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.junit.jupiter.api.Test;

class SyntheticTest {
  private static final Horizon YEARS =
      Horizon.of(ZoneId.of("Europe/Berlin"), LocalDate.of(2021, 1, 1), 730);

  @Test
  void windPersistsAndItsForecastIsUsefulButImperfect() {
    Synthetic.Wind wind = Synthetic.over(YEARS, 7).wind(100);
    double[] actual = wind.actualMw().over(YEARS);
    assertThat(Arrays.stream(actual).summaryStatistics())
        .satisfies(mw -> assertThat(mw.getMin()).isZero())
        .satisfies(mw -> assertThat(mw.getMax()).isBetween(80.0, 100.0))
        .satisfies(mw -> assertThat(mw.getAverage()).isBetween(20.0, 40.0));
    assertThat(correlation(actual, wind.forecastMw().over(YEARS), 0)).isBetween(0.8, 0.97);
    assertThat(correlation(actual, actual, 24)).isBetween(0.3, 0.8);
  }

  @Test
  void theSeedAloneDecidesTheNumbers() {
    double[] prices = Synthetic.over(YEARS, 1).price(40).over(YEARS);
    Horizon week = Horizon.of(YEARS.zone(), YEARS.date(0), 7);
    assertThat(prices).startsWith(Synthetic.over(week, 1).price(40).over(week));
    assertThat(prices).isNotEqualTo(Synthetic.over(YEARS, 2).price(40).over(YEARS));
  }

  @Test
  void pricesRiseWithLoadAndTheRiverFloodsInJune() {
    Synthetic made = Synthetic.over(YEARS, 3);
    assertThat(correlation(made.price(40).over(YEARS), made.load(900).over(YEARS), 0))
        .isGreaterThan(0.5);
    double[] inflow = made.dailyInflow(100).over(YEARS);
    assertThat(inflow[YEARS.firstHour(160)]).isGreaterThan(2 * inflow[0]);
    assertThat(Arrays.copyOf(inflow, 24)).containsOnly(inflow[0]);
  }

  private static double correlation(double[] a, double[] b, int lag) {
    double[] x = standardised(a);
    double[] y = standardised(b);
    return IntStream.range(lag, x.length)
        .mapToDouble(i -> x[i] * y[i - lag])
        .average()
        .orElseThrow();
  }

  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    return Arrays.stream(values).map(v -> (v - mean) / Math.sqrt(variance)).toArray();
  }
}
