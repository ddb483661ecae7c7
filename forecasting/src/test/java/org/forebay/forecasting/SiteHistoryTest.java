package org.forebay.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.forebay.forecasting.Fixtures.START;
import static org.forebay.forecasting.Fixtures.WIND;
import static org.forebay.forecasting.Fixtures.ZONE;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

class SiteHistoryTest {
  /** They take in the night when the clocks go back. */
  private static final Horizon HOURS = Horizon.of(ZONE, START, 40);

  private static final double[] MW = WIND.actualMw().over(HOURS);
  private static final List<ZonedDateTime> TIMES =
      IntStream.range(0, MW.length).mapToObj(HOURS::time).toList();

  static Stream<Column<?>> timeColumns() {
    return Stream.of(
        DateTimeColumn.create("time", TIMES.stream().map(ZonedDateTime::toLocalDateTime).toList()),
        InstantColumn.create("time", TIMES.stream().map(ZonedDateTime::toInstant).toList()),
        StringColumn.create("time", TIMES.stream().map(time -> time.toOffsetDateTime().toString())),
        StringColumn.create(
            "time", TIMES.stream().map(time -> time.toLocalDate() + " " + time.toLocalTime())));
  }

  private static SiteHistory read(Table table) {
    return SiteHistory.of(Renewable.Kind.WIND, table, "mw", ZONE);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("timeColumns")
  void aTableGivesItsSeries(Column<?> times) {
    Table table = Table.create(times, DoubleColumn.create("mw", MW));
    assertThat(read(table).actual().over(HOURS)).isEqualTo(MW);
  }

  @Test
  void aFileThatTablesawReadIsFittedAsItIs() {
    Table table =
        Table.read()
            .csv(Prerequisites.root().resolve("examples/columbia/synthetic-wind.csv").toFile())
            .first(24 * 20);
    SiteHistory history =
        SiteHistory.of(Renewable.Kind.WIND, table, "wind_mw", ZONE)
            .withForecast(table, "forecast_mw");
    Forecast forecast = ForecastModel.fit(history).predict(history.nextDay(), 1);
    assertThat(forecast.horizon().date(0)).isEqualTo("2012-10-21");
    assertThat(forecast.quantiles().doubleColumn("q90").asDoubleArray())
        .isEqualTo(forecast.quantile(0.9));
    assertThat(forecast.scenarioTable(3, 1).rowCount()).isEqualTo(72);
    assertThat(ForecastModel.fit(history).unit()).contains("MW");
  }
}
