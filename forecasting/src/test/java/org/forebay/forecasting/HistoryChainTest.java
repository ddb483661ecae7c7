package org.forebay.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.forebay.forecasting.Fixtures.WIND;
import static org.forebay.forecasting.Fixtures.chain;
import static org.forebay.forecasting.Fixtures.changed;
import static org.forebay.forecasting.Fixtures.firstDay;
import static org.forebay.forecasting.Fixtures.history;
import static org.forebay.forecasting.Fixtures.meanMw;
import static org.forebay.forecasting.Fixtures.midnight;
import static org.forebay.forecasting.Fixtures.site;
import static org.forebay.forecasting.Fixtures.wind;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.Outcome;
import org.forebay.data.Progress;
import org.forebay.data.Renewable;
import org.forebay.data.ScenarioChain;
import org.forebay.data.Series;
import org.forebay.data.WeatherState;
import org.forebay.forecasting.internal.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HistoryChainTest {
  @ParameterizedTest
  @EnumSource(Renewable.Kind.class)
  void profilesKeepTheirTrueHours(Renewable.Kind kind) {
    Series actual =
        history(20, (day, hour) -> Math.max(0, 90 - 30 * Math.abs(hour - (day < 10 ? 8 : 16))));
    List<double[]> profiles =
        chain(site(kind, actual, null)).states().stream()
            .flatMap(state -> state.outcomes().stream())
            .map(Outcome::profileMw)
            .toList();
    assertThat(profiles)
        .allMatch(mw -> mw[12] == 0)
        .anyMatch(mw -> mw[8] == 90 && mw[16] == 0)
        .anyMatch(mw -> mw[8] == 0 && mw[16] == 90);
  }

  @Test
  void aDeadDayAndAFullOneAreToldApart() {
    Random random = new Random(1);
    Series actual =
        history(20, (day, hour) -> day == 4 ? 0 : day == 12 ? 100 : 45 + 10 * random.nextDouble());
    ScenarioOptions options = ScenarioOptions.defaults().withDayTypes(4);
    assertThat(Scenarios.chain(wind(actual, null), options, Progress.SILENT).states())
        .extracting(WeatherState::name)
        .contains("after calm (0 MW)", "after strong wind (100 MW)");
  }

  @Test
  void aCalmEndingAndAWindyOneStartDifferently() {
    WeatherState calm =
        firstDay(chain(wind(changed(WIND.actualMw(), midnight(-2), 48, mw -> 1), null)));
    WeatherState windy =
        firstDay(chain(wind(changed(WIND.actualMw(), midnight(-2), 48, mw -> 90), null)));
    assertThat(calm.name()).startsWith("2013-10-14, after calm");
    assertThat(windy.name()).startsWith("2013-10-14, after strong wind");
    assertThat(meanMw(windy)).isGreaterThan(2 * meanMw(calm));
  }

  @Test
  void theStateRemembersTwoDaysInOrder() {
    // Calm, calm, windy, windy: only the day before yesterday tells what comes.
    ScenarioChain chain = chain(wind(history(200, (day, hour) -> day % 4 < 2 ? 5 : 80), null));
    WeatherState state =
        chain.states().stream()
            .filter(s -> s.name().equals("after calm (5 MW) then strong wind (80 MW)"))
            .findFirst()
            .orElseThrow();
    for (double expected : new double[] {80, 5, 5, 80, 80}) {
      assertThat(meanMw(state)).isCloseTo(expected, within(0.1));
      double[] next = state.outcomes().get(0).next();
      state = chain.states().get(Profiles.ascending(next)[next.length - 1]);
    }
  }

  @Test
  void missingDaysAreNotBridged() {
    // Calm and windy spells only ever meet across a missing day.
    Series actual = history(100, (day, hour) -> day % 5 == 0 ? Double.NaN : day % 10 < 5 ? 5 : 80);
    assertThat(chain(wind(actual, null)).states().stream().skip(1).map(Fixtures::meanMw))
        .containsExactly(5.0, 80.0);
  }

  @Test
  void theSunStaysOnTheStartDaysClock() {
    Instant first = Instant.parse("2012-01-01T00:00:00Z");
    double[] mw = IntStream.range(0, 24 * 730).mapToDouble(h -> h % 24 == 20 ? 60 : 0).toArray();
    Case c = site(Renewable.Kind.SOLAR, Series.hourly(first, mw), null);
    assertThat(firstDay(chain(c)).meanProfileMw()[13]).isEqualTo(60);
    assertThat(firstDay(chain(c.withHorizon(LocalDate.of(2013, 11, 5), 7))).meanProfileMw()[12])
        .isEqualTo(60);
  }
}
