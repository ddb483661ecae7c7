package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.cli.internal.report.Browser;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindHydroCommandTest {
  @TempDir Path folder;

  @Test
  void theReferenceCaseGivesItsProfit() throws IOException {
    Run run =
        Run.forebay(
                "wind-hydro",
                Prerequisites.shared("cases/wind-hydro/case.yaml"),
                "--out",
                folder,
                "--affine-hours",
                47)
            .succeeded();
    assertThat(run.err()).contains("Affine rules are left out");
    assertThat(run.out()).contains("robust-box").doesNotContain("affine-box");
    JsonNode summary = StudyRun.summary(folder);
    assertThat(summary.get("profit").asDouble()).isCloseTo(22914.41, within(0.005));
    assertThat(summary.get("alpha").asDouble()).isCloseTo(1, within(1e-9));
    assertThat(summary.at("/perfect_foresight/mean_profit").asDouble())
        .isStrictlyBetween(
            summary.at("/perfect_foresight/least_profit").asDouble(),
            summary.at("/perfect_foresight/greatest_profit").asDouble());
  }

  @Test
  void theExampleIsRepeatableAndHasAReport() {
    for (String out : List.of("first", "second")) {
      assertThat(
              Run.forebay(
                      "wind-hydro",
                      StudyRun.example("wind-hydro/case.yaml"),
                      "--out",
                      folder.resolve(out))
                  .succeeded()
                  .err())
          .isEmpty();
    }
    for (String file :
        List.of(
            "schedule.csv", "responses.csv", "envelope.csv", "comparison.csv", "summary.json")) {
      assertThat(folder.resolve("first").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("second").resolve(file));
    }
    assertThat(
            Browser.open(folder.resolve("first/report.html"))
                .saveViews("wind-hydro")
                .atWidth(Browser.PHONE)
                .text())
        .contains("perfect foresight", "Affine ellipsoid");
  }

  @ParameterizedTest
  @CsvSource({
    "final: 12, final: 30, 2, case.yaml:10: storage: final (MWh) is 30",
    "'24 MWh, initial: 12 MWh, final: 12', '900 MWh, initial: 12 MWh, final: 900', 3, storage.final of 900 MWh cannot be reached",
    "efficiency: 0.86, efficiency: 86, 2, efficiency is 86",
    "min: 3 MW, min: 9 MW, 2, delivery.min",
    "'turbine: {', 'turbine: {min_power: 3 MW, ', 3, min_power",
    "',0.33,', ',,', 2, synthetic-forecast.csv:4: "
  })
  void impossibleDataNamesItsCause(String text, String replacement, int exit, String cause)
      throws IOException {
    Run run =
        Run.forebay(
            "wind-hydro",
            StudyRun.edited("wind-hydro", folder, text, replacement),
            "--out",
            folder.resolve("out"));
    assertThat(run.err()).contains(cause);
    assertThat(run.exit()).isEqualTo(exit);
  }
}
