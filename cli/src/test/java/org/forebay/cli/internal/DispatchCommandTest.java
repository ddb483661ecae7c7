package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.cli.internal.report.Browser;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.forecasting.ForecastModel;
import org.forebay.forecasting.ForecastOptions;
import org.forebay.forecasting.SiteHistory;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchCommandTest {
  private static final Path EXAMPLE =
      Prerequisites.root().resolve("examples/seven-forks/dispatch.yaml");

  @TempDir Path folder;

  private Run dispatch(Path source, String options) {
    return Run.forebay(
        Stream.concat(Stream.of("dispatch", source, "--out", out()), Stream.of(options.split(" ")))
            .toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private JsonNode summary() throws IOException {
    return new ObjectMapper().readTree(out().resolve("summary.json").toFile());
  }

  private Path small(String name, int loadMw) throws IOException {
    return Files.writeString(
        folder.resolve("case.yaml"),
        """
        timezone: UTC
        start: 2024-03-01
        days: 1
        load: LOAD MW
        renewable: {kind: wind, forecast: 10 MW}
        plants:
          - name: 'NAME'
            reservoir: {initial: 15 hm3, max: 20 hm3, level: 100 m}
            turbine: {max_flow: 100 m3/s, max_power: 80 MW, efficiency: 0.9}
        """
            .replace("LOAD", "" + loadMw)
            .replace("NAME", name));
  }

  @Test
  void theExampleGivesEveryResultAndAReport() throws IOException {
    Run run = dispatch(EXAMPLE, "--uncertainty 0.4 --table --samples 3 --headroom").succeeded();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("0 of 1,005 broke a limit", "40.0%");
    assertThat(summary().get("largest_power_error_mw").asDouble()).isBetween(0.0, 0.5);
    assertThat(summary().get("largest_renewable_mw").asDouble()).isGreaterThan(70);
    List<String> schedule = Files.readAllLines(out().resolve("schedule.csv"));
    assertThat(schedule).hasSize(1 + 5 * 24);
    assertThat(
            schedule.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[6]))
                .sum())
        .isCloseTo(summary().get("head_sum").asDouble(), within(1e-3));
    assertThat(Files.readAllLines(out().resolve("robustness.csv"))).hasSize(5);
    Browser page = Browser.open(out().resolve("report.html")).saveViews("dispatch");
    assertThat(page.charts()).contains("Power by plant", "Share of the error", "Gitaru: storage");
    assertThat(page.text()).contains("No limit was broken", "Price of robustness");
  }

  @Test
  void thePublishedScenarioProgramShowsWhatItBreaks() throws IOException {
    dispatch(EXAMPLE, "--model published --uncertainty 0.1 --stochastic").succeeded();
    assertThat(summary().get("scenarios").asInt()).isEqualTo(200);
    assertThat(Files.readString(out().resolve("violations.csv"))).contains("turbine.max_power");
    assertThat(Browser.open(out().resolve("report.html")).saveViews("dispatch-published").text())
        .contains("breaks limits");
  }

  @Test
  void aLoadThatCannotBeMetExitsThreeAndWritesNothing() throws IOException {
    Run run = dispatch(small("Lake", 100), "--uncertainty 0.2");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("case.yaml:4", "2024-03-01 00:00", "12 MW missing");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aRuleThatCannotBeKeptIsToldInTheCasesUnit() throws IOException {
    Path source = small("Lake", 20);
    Files.writeString(source, Files.readString(source).replace("hm3", "kaf"));
    assertThat(dispatch(source, "--end-storage Lake=16kaf").err())
        .contains("end storage", "off by 1 kaf");
  }

  @Test
  void theBandComesFromAFittedModel() throws IOException {
    Horizon past = Horizon.of(ZoneId.of("UTC"), LocalDate.of(2024, 1, 1), 60);
    Series wind = Synthetic.over(past, 1).wind(30).actualMw();
    ForecastModel model =
        ForecastModel.fit(
            SiteHistory.of(Renewable.Kind.WIND, wind, past.zone()), ForecastOptions.defaults());
    model.write(folder.resolve("model.json"));
    Run.forebay(
            "dispatch",
            small("Lake", 60),
            "--out",
            out(),
            "--forecast-model",
            folder,
            "--quantiles",
            "0.2,0.95")
        .succeeded();
    String[] noon = Files.readAllLines(out().resolve("load.csv")).get(13).split(",", -1);
    assertThat(Double.parseDouble(noon[3]))
        .isCloseTo(model.predict(model.nextDay(), 1).quantile(0.2)[12], within(1e-4));
    assertThat(Double.parseDouble(noon[4]))
        .isCloseTo(model.predict(model.nextDay(), 1).quantile(0.95)[12], within(1e-4));
    assertThat(summary().get("replays_with_violations").asInt()).isZero();
  }

  @Test
  void aPlantsNameStaysText() throws IOException {
    dispatch(small("=1</script><b>", 50), "--uncertainty 0.2").succeeded();
    assertThat(Files.readString(out().resolve("shares.csv"))).doesNotContain(",=1");
    assertThat(Browser.open(out().resolve("report.html")).text()).contains("=1</script><b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --uncertainty 40                       | Write 40 percent as 0.4
      --inflow-uncertainty NaN               | not from 0 to 1
      --uncertainty 0.1 --forecast-model m   | not both
      --end-storage Gitaru=30hm3             | from 0 to 21 hm3
      --end-storage Gitaro=initial           | No plant is named Gitaro
      --uncertainty 0.1 --stochastic --scenarios 600 | keep 600 of 500
      --end-storage Gitaru=150m              | level from 131 to 139.68 m
      --samples 5                            | needs --table or --stochastic
      --days 15                              | synthetic-dispatch.csv
      """)
  void badOptionsExitTwoWithTheCause(String options, String cause) {
    Run run = dispatch(EXAMPLE, options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
