package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.cli.internal.report.Browser;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PumpedStorageCommandTest {
  @TempDir Path folder;

  @Test
  void thePapersCaseGivesThePrintedFigures() throws IOException {
    Path source = Prerequisites.shared("cases/pumped-storage/case.yaml");
    assertThat(Run.forebay("pumped-storage", source, "--out", folder).succeeded().err()).isEmpty();
    JsonNode summary = StudyRun.summary(folder);
    assertThat(summary.get("profit").asDouble()).isCloseTo(41144.45, within(0.02));
    assertThat(summary.get("volume_hm3").asDouble()).isCloseTo(14.0356, within(5e-5));
    assertThat(summary.get("next_volume_hm3").asDouble()).isCloseTo(16.0069, within(5e-5));
    Run.forebay(
            "pumped-storage", source, "--out", folder, "--exact-volume", "--volume", "15175830 m3")
        .succeeded();
    assertThat(StudyRun.summary(folder).get("profit").asDouble()).isCloseTo(43472.6, within(0.1));
  }

  @Test
  void theExampleHasAReport() {
    Run run =
        Run.forebay("pumped-storage", StudyRun.example("pumped-storage/case.yaml"), "--out", folder)
            .succeeded();
    assertThat(run.out()).contains("Coordination");
    assertThat(
            Browser.open(folder.resolve("report.html"))
                .saveViews("pumped-storage")
                .atWidth(Browser.PHONE)
                .charts())
        .contains("Bid and price", "Profit against volume", "Gain in 100 sampled winds");
  }

  @Test
  void theClosedLoopMeetsNegativePricesAndAShortDay() throws IOException {
    Run.forebay(
            "pumped-storage", StudyRun.example("pumped-storage/reservoir.yaml"), "--out", folder)
        .succeeded();
    assertThat(Files.readString(folder.resolve("days.csv"))).contains("2024-03-31,23,recursion");
    assertThat(Files.readString(folder.resolve("bid.csv"))).containsPattern("00,-\\d");
    assertThat(Browser.open(folder.resolve("report.html")).saveViews("closed-loop").charts())
        .contains("Profit by day", "Storage at the end of each hour");
  }

  @Test
  void aGainOnNoProfitHasNoPercentage() throws IOException {
    Path source =
        StudyRun.edited(
            "pumped-storage", folder, "column: price_eur_mwh,", "column: price_eur_mwh, scale: 0,");
    assertThat(
            Run.forebay("pumped-storage", source, "--out", folder.resolve("out")).succeeded().out())
        .contains("with the wind farm")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "volume: 8, volume: 80, 3, max_discharge over 24 hours",
    "factor: 1.25, factor: 0.8, 2, case.yaml:7: plant: pumping_factor is 0.8",
    "max_pumping, max_pumpng, 2, max_pumping",
    "days: 1, days: 9, 2, synthetic-week.csv:168: ",
    "capacity: 30, capacity: 0.01, 2, wind.forecast"
  })
  void impossibleDataNamesItsCause(String text, String replacement, int exit, String cause)
      throws IOException {
    Run run =
        Run.forebay(
            "pumped-storage",
            StudyRun.edited("pumped-storage", folder, text, replacement),
            "--out",
            folder.resolve("out"));
    assertThat(run.err()).contains(cause);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
