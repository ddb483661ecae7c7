package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.forebay.cli.internal.report.Browser;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiversifyCommandTest {
  private static final Path EXAMPLE = StudyRun.example("diversify/synthetic-sites.csv");

  @TempDir Path folder;

  private Run diversify(Path file, String options) {
    return Run.forebay(
        Stream.concat(Stream.of("diversify", file, "--out", folder), Stream.of(options.split(" ")))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"--confidence 0.95, 0.017550", "--box 0.5, 0.012971", "--ellipsoid 0.5, 0.003357"})
  void sevenFarmsGiveTheReferenceCrae(String option, double crae) throws IOException {
    diversify(
            Prerequisites.shared("data/wind/seven-farms.csv"), option + " --frontier 0 --holdout 0")
        .succeeded();
    assertThat(StudyRun.summary(folder).get("crae").asDouble()).isCloseTo(crae, within(5e-7));
  }

  @Test
  void theExampleKeepsItsLimitsAndHasAReport() throws IOException {
    diversify(
            EXAMPLE,
            "--max-share coast=0.1 --max-share 0.4 --min-share valley=0.22 --turbines 20 --box 0.5")
        .succeeded();
    JsonNode summary = StudyRun.summary(folder);
    assertThat(summary.at("/shares/coast").asDouble()).isIn(0.0, 0.05, 0.1);
    assertThat(summary.at("/shares/valley").asDouble()).isIn(0.25, 0.3, 0.35, 0.4);
    assertThat(summary.get("crae_bound")).isEqualTo(summary.get("crae"));
    assertThat(
            Browser.open(folder.resolve("report.html"))
                .saveViews("diversify")
                .atWidth(Browser.PHONE)
                .charts())
        .containsExactly("Share of each site", "Frontier");
  }

  @Test
  void takesMegawattsGapsAndOddNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mw.csv"),
            "time,=1+1,</script>\n2024-01-01T00:00Z,10,0\n2024-01-01T01:00Z,0,20\n2024-01-01T02:00Z,,20\n");
    assertThat(diversify(file, "--holdout 0").succeeded().err())
        .contains("not per unit", "=1+1 lacks 1 of 3 hours");
    assertThat(diversify(file, "--capacity 20 --capacity =1+1=10").succeeded().err())
        .doesNotContain("not per unit");
    assertThat(StudyRun.summary(folder).get("crae").asDouble()).isCloseTo(0.5, within(1e-7));
    assertThat(Files.readString(folder.resolve("shares.csv"))).contains("'=1+1");
  }

  @ParameterizedTest
  @CsvSource({
    "--confidence 95, 2, confidence is 95",
    "--confidence 1, 2, below 1",
    "--box -1, 2, size of the box",
    "--box 1 --ellipsoid 1, 2, Choose one",
    "--max-share 0.1, 3, greatest shares sum to 0.5",
    "--min-share 0.3, 3, least shares sum to 1.5",
    "--max-share 0.25 --turbines 3, 3, whole turbines",
    "--min-share coast=0.5 --max-share 0.4, 3, No share of coast",
    "--max-share cost=0.1, 2, coast",
    "--max-share coast=half, 2, does not end in a number",
    "--min-mean 0.99, 3, mean output of 0.99 cannot be reached"
  })
  void impossibleDataNamesItsCause(String options, int exit, String cause) {
    Run run = diversify(EXAMPLE, options);
    assertThat(run.err()).contains(cause);
    assertThat(run.exit()).isEqualTo(exit);
  }
}
