package org.forebay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
  private static final Path EXAMPLE = Prerequisites.root().resolve("examples/columbia/case.yaml");

  @TempDir Path folder;

  @Test
  void theMeasuredColumbiaWeekPassesTheOutsideCheck() throws Exception {
    Path caseFile = Prerequisites.shared("cases/columbia/case.yaml");
    Run.forebay("plan", caseFile, "--out", folder).succeeded();

    JsonNode values =
        new ObjectMapper().readTree(Run.tool("check-plan", caseFile, folder).succeeded().out());
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    double mean =
        IntStream.rangeClosed(1, 200)
            .mapToDouble(path -> values.get("" + path).asDouble())
            .average()
            .orElseThrow();
    assertThat(summary.get("unconverged").asInt(-1)).isZero();
    assertThat(summary.at("/simulated/mean").asDouble()).isCloseTo(mean, withinPercentage(1e-4));
    assertThat(summary.get("expected_value").asDouble())
        .isCloseTo(mean, within(3 * summary.at("/simulated/standard_error").asDouble()));
  }

  @Test
  void aCascadeWithTravelTimesPassesTheOutsideCheck() throws Exception {
    Path caseFile = Prerequisites.shared("cases/seven-forks/bench.yaml");
    Run.forebay(
            "plan",
            caseFile,
            "--out",
            folder,
            "--start",
            "2013-03-09",
            "--days",
            3,
            "--nodes",
            24,
            "--paths",
            6)
        .succeeded();
    assertThat(Run.tool("check-plan", caseFile, folder).succeeded().out()).contains("\"6\":");
  }

  @Test
  void oneSeedGivesTheSameFilesOnAnyThreadsAndWithoutTheVectorModule() throws Exception {
    Run one =
        Run.forebay(
                "plan",
                EXAMPLE,
                "--out",
                folder.resolve("one"),
                "--days",
                3,
                "--paths",
                40,
                "--threads",
                1)
            .succeeded();
    Run.forebay(
            "plan",
            EXAMPLE,
            "--out",
            folder.resolve("two"),
            "--days",
            3,
            "--paths",
            40,
            "--threads",
            2)
        .succeeded();
    Run.plainJvm(
            "-Duser.language=de",
            "plan",
            EXAMPLE,
            "--out",
            folder.resolve("plain"),
            "--days",
            3,
            "--paths",
            40)
        .succeeded();
    Run.forebay(
            "plan",
            EXAMPLE,
            "--out",
            folder.resolve("other"),
            "--days",
            3,
            "--paths",
            40,
            "--seed",
            2)
        .succeeded();

    assertThat(one.out()).contains("Expected value", "0 unconverged");
    assertThat(one.err()).isEmpty();
    String[] files = folder.resolve("one").toFile().list();
    assertThat(files)
        .contains(
            "commitment.csv",
            "schedule.csv",
            "market.csv",
            "water-values.csv",
            "summary.json",
            "policy.json");
    for (String file : files) {
      assertThat(folder.resolve("two").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
      assertThat(folder.resolve("plain").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
    }
    assertThat(Files.mismatch(folder.resolve("one/market.csv"), folder.resolve("other/market.csv")))
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max_flow: 280 kcfs | max_flw: 280 kcfs | 2 | max_flow
          max_flow: 280 kcfs | max_flow: 280 kaf | 2 | kaf
          min: 30 kcfs | min: 110 kcfs | 3 | minimum outflow of 110 kcfs from 2013-10-14 00:00
          """)
  void aRefusalNamesItsLineAndLeavesEarlierResultsAlone(
      String right, String wrong, int exit, String cause) throws IOException {
    for (File file : EXAMPLE.getParent().toFile().listFiles()) {
      Files.copy(file.toPath(), folder.resolve(file.getName()));
    }
    Path caseFile = folder.resolve("case.yaml");
    String text = Files.readString(caseFile).replace("ramp: 60 kcfs/h", "ramp: 20 kcfs/h");
    Files.writeString(caseFile, text.replace(right, wrong));
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("summary.json"), "earlier");

    Run run = Run.forebay("plan", caseFile, "--out", earlier.getParent());

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err())
        .contains(
            "case.yaml:" + text.substring(0, text.indexOf(right) + 1).lines().count() + ": ", cause)
        .doesNotContain("\tat ");
    assertThat(earlier).hasContent("earlier");
    assertThat(earlier.getParent().toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--start, 2013-12-29, 2014-01-01",
    "--start, 14.10.2013, not a date",
    "--days, 0, at least one",
    "--nodes, 1, from 2",
    "--path, 3, --paths"
  })
  void aBadOptionIsBadInput(String option, String value, String cause) {
    Run run = Run.forebay("plan", EXAMPLE, "--out", folder, option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
  }
}
