package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecideCommandTest {
  private static final Path EXAMPLE = Prerequisites.root().resolve("examples/columbia/case.yaml");

  @TempDir static Path plan;

  @BeforeAll
  static void plan() {
    Run.forebay("plan", EXAMPLE, "--out", plan, "--days", 2, "--paths", 0).succeeded();
  }

  private static Run decide(String day, Object... options) {
    return Run.forebay(
        Stream.concat(
                Stream.of("decide", plan.resolve("policy.json"), "--day", day), Stream.of(options))
            .toArray());
  }

  @Test
  void theFirstDayIsThePlansOwnBid(@TempDir Path out) {
    Run run =
        decide("2013-10-14", "--storage", "Grand Coulee=8831.6 kaf", "--out", out).succeeded();
    assertThat(out.resolve("commitment.csv"))
        .hasSameTextualContentAs(plan.resolve("commitment.csv"));
    assertThat(plan.resolve("commitment.csv")).hasContent(run.out());
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aLaterDayTakesALevelAnOutflowAndFreshSeries(@TempDir Path out) {
    decide(
            "2013-10-15",
            "--storage=Grand Coulee=1286.4 ft",
            "--outflow=Grand Coulee=60 kcfs",
            "--case=" + EXAMPLE,
            "--out=" + out)
        .succeeded();
    assertThat(out.resolve("decision.json"))
        .content()
        .contains("2013-10-15, forecast", "\"within_fitted_range\" : true");
  }

  @Test
  void thePolicyMayComeAfterTheReadings() {
    String storage = "Grand Coulee=8800 kaf";
    assertThat(
            Run.forebay("decide", "--day", "2013-10-14", "--storage", storage, plan)
                .succeeded()
                .out())
        .isEqualTo(decide("2013-10-14", "--storage", storage).out())
        .isNotEqualTo(decide("2013-10-14").out());
    assertThat(decide("2013-10-14", "--storage", "--out", plan).err())
        .contains("Give PLANT=QUANTITY");
  }

  @Test
  void aStorageOutsideTheRangeFittedDrawsAWarning() {
    assertThat(decide("2013-10-15", "--storage", "Grand Coulee=7000 kaf").succeeded().err())
        .contains("7,000.00 kaf", "outside the range fitted");
  }

  @ParameterizedTest
  @CsvSource({
    "2013-10-16, --storage=Grand Coulee=8800 kaf, covers 2013-10-14 to 2013-10-15",
    "2013-10-15, --outflow=Grand Coulee=60 kcfs, storage of Grand Coulee on 2013-10-15 is not given",
    "2013-10-14, --storage=Masinga=900 hm3, no plant is named Masinga",
    "2013-10-14, --storage=Chief Joseph=900 hm3, has no reservoir",
    "2013-10-14, --storage=Grand Coulee=1286 m, Check the number and its unit",
    "2013-10-14, --storage=Grand Coulee=60 kcfs, measures a flow",
    "2013-10-14, --storage=8800 kaf, is not PLANT=QUANTITY",
    "2013-10-14, --outflow=Grand Coulee=-1 kcfs, is negative",
    "2013-10-14, --weather=sleet, no weather state named sleet"
  })
  void aMistakeIsExplained(String day, String option, String message) {
    Run run = decide(day, option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
