package org.forebay.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.forebay.forecasting.Fixtures.START;
import static org.forebay.forecasting.Fixtures.WIND;
import static org.forebay.forecasting.Fixtures.ZONE;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DoubtsTest {
  private static SiteHistory wind(int days, Fixtures.Hourly output) {
    return SiteHistory.of(Renewable.Kind.WIND, Fixtures.history(days, output), ZONE);
  }

  private static List<String> warnings(SiteHistory history) {
    Fixtures.Warnings warnings = new Fixtures.Warnings();
    ForecastModel.fit(
        history, ForecastOptions.defaults().withDayTypes(1).withOrder(1).withProgress(warnings));
    return warnings.heard.stream().filter(text -> !text.contains("less than a year")).toList();
  }

  static Stream<Arguments> oddHistories() {
    SiteHistory usual = wind(30, (day, hour) -> 10 + hour);
    return Stream.of(
        arguments(
            "10 of the history's 30 days",
            wind(30, (day, hour) -> day / 10 == 1 ? Double.NaN : 10 + hour)),
        arguments("below zero", wind(30, (day, hour) -> -hour)),
        arguments("no output at all", wind(30, (day, hour) -> 0)),
        arguments("never changes within a day", wind(30, (day, hour) -> day)),
        arguments("not solar", wind(30, (day, hour) -> hour / 8 == 1 ? 5 : 0)),
        arguments(
            "reaches 9000 on " + START.minusDays(1),
            wind(60, (day, hour) -> day == 59 ? 9000 : hour)),
        arguments(
            "23 in the first year and 46 in the last",
            wind(400, (day, hour) -> day < 370 ? hour : 2 * hour)),
        arguments(
            "run 30 minutes late",
            SiteHistory.of(Renewable.Kind.WIND, usual.actual(), ZoneId.of("Asia/Kolkata"))),
        arguments(
            "average 21500 and the output 21.5",
            usual.withForecast(Fixtures.history(30, (day, hour) -> 1000 * (10 + hour)))),
        arguments(
            "reach 33 kW, but are cut off at the capacity of 20 kW.",
            usual.withCapacity(20).withUnit("kW")),
        arguments("reach 33, but are cut off at the capacity of 20.", usual.withCapacity(20)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("oddHistories")
  void anOddHistoryDrawsOneWarning(String words, SiteHistory history) {
    assertThat(warnings(history)).singleElement().asString().contains(words);
  }

  @Test
  void anOrdinaryHistoryDrawsNone() {
    assertThat(
            warnings(
                SiteHistory.of(Renewable.Kind.WIND, WIND.actualMw(), ZONE)
                    .withForecast(WIND.forecastMw())))
        .isEmpty();
    Series standby = Fixtures.history(30, (day, hour) -> hour / 8 == 1 ? 20 : -0.2);
    assertThat(warnings(SiteHistory.of(Renewable.Kind.SOLAR, standby, ZONE))).isEmpty();
  }

  @Test
  void blankNightsAreNamedAsTheCause() {
    assertThatThrownBy(() -> warnings(wind(30, (day, hour) -> hour / 8 == 1 ? 5 : Double.NaN)))
        .hasMessageContaining("as at night, write 0");
  }
}
