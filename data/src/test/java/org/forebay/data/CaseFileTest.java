package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
  private static final Instant NOON = Instant.parse("2024-06-01T10:00:00Z");

  @TempDir Path path;
  private Folder folder;

  @BeforeEach
  void openFolder() {
    folder = new Folder(path);
  }

  @Test
  void absentKeysTakeTheirDefaults() {
    Case read = folder.readWith("days: 1\n", "", "currency: EUR\n", "");
    assertThat(read.days()).isEqualTo(7);
    assertThat(read.currency()).isEqualTo("EUR");
    assertThat(read.renewable()).isEmpty();
    assertThat(read.market()).contains(Market.at(Series.constant(50)).withSpreads(0.4, 0));
    assertThat(read.river().plant(0).turbine().maxPowerMw()).isEqualTo(Series.UNLIMITED);
    assertThat(read.river().plant(0).outflow()).isEqualTo(Outflow.FREE.withMin(Series.constant(5)));
    assertThat(read.river().plant(1).tailwater().at(100)).isZero();
    assertThat(folder.warnings).isEmpty();
  }

  @Test
  void scalarsAreNotGuessedAt() {
    Case read = folder.readWith("days: 1", "days: 010", "Lower", "No", "Europe/Berlin", "+10:30");
    assertThat(read.days()).isEqualTo(10);
    assertThat(read.river().plant(1).name()).isEqualTo("No");
    assertThat(read.zone().getId()).isEqualTo("+10:30");
  }

  @Test
  void anchorsShareSettings() {
    Case read =
        folder.readWith(
            "{max_flow: 80", "&units {max_flow: 80", "{max_flow: 90 m3/s", "{<<: *units");
    Turbine lower = read.river().plant(1).turbine();
    assertThat(lower.maxFlowM3s().at(NOON)).isEqualTo(80);
    assertThat(lower.efficiency().at(0)).isEqualTo(0.85);
  }

  @Test
  void storagesMayBeLevels() {
    folder.write("rule.csv", "date,top\n2024-06-01,119\n");
    Plant upper =
        folder
            .readWith(
                "50 hm3",
                "380 ft",
                "min: 10 hm3",
                "min: 112 m",
                "100 hm3",
                "{file: rule.csv, unit: m}")
            .river()
            .plant(0);
    Reservoir lake = upper.reservoir().orElseThrow();
    assertThat(upper.level().at(lake.initialHm3())).isCloseTo(115.824, within(1e-12));
    assertThat(lake.minHm3()).isEqualTo(Series.constant(40));
    assertThat(upper.level().at(lake.maxHm3().at(NOON))).isCloseTo(119, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5 ft", "1.5 ft/day", "0.4572"})
  void drawdownIsALengthPerDay(String text) {
    Case read = folder.readWith("min: 10 hm3", "max_drawdown: " + text);
    assertThat(read.river().plant(0).reservoir().orElseThrow().maxDrawdownM().at(NOON))
        .isCloseTo(0.4572, within(1e-12));
  }

  @Test
  void readsEveryOutflowRuleAndAnEfficiencyCurve() {
    Plant upper =
        folder
            .readWith(
                "{min: 5 m3/s}",
                "{min: 1, max: 9, ramp: 3, min_spill: 2, before_start: 4, shortfall_cost: 2 EUR/m3}",
                "efficiency: 0.9",
                "efficiency: {units: [m³/s, '%'], points: [[0, 50], [80, 90]]}")
            .river()
            .plant(0);
    assertThat(upper.outflow())
        .isEqualTo(
            Outflow.FREE
                .withMin(Series.constant(1))
                .withMax(Series.constant(9))
                .withRamp(Series.constant(3))
                .withMinSpill(Series.constant(2))
                .withBeforeStart(4)
                .withShortfallCost(2e6));
    assertThat(upper.turbine().efficiency().at(40)).isCloseTo(0.7, within(1e-12));
  }

  @Test
  void aLimitThatVariesIsCheckedOverTheHorizon() {
    folder.write("fish.csv", "date,flow\n2024-06-01,5\n2024-06-02,12\n2024-06-03,-1\n");
    Case read = folder.readWith("{min: 5 m3/s}", "{min: {file: fish.csv}, max: 10}");
    Outflow rules = read.river().plant(0).outflow();
    assertThat(rules.maxM3s().over(read.horizon())).containsOnly(10);
    LocalDate first = read.start();
    assertThatThrownBy(() -> rules.maxM3s().over(read.withHorizon(first, 2).horizon()))
        .hasMessageContaining("fish.csv:3: outflow.min is above outflow.max at 2024-06-02T00:00");
    assertThatThrownBy(() -> rules.minM3s().over(read.withHorizon(first, 3).horizon()))
        .hasMessageContaining("fish.csv:4: outflow.min is negative");
  }

  @Test
  void provenanceKnowsLinesTextsAndUnits() {
    Case read = folder.readWith("10 m3/s", "0", "[m3/s, m]", "[cfs, m]");
    Provenance provenance = read.provenance();
    assertThat(provenance.placeOf("market.price").line()).isEqualTo(28);
    assertThat(provenance.placeOf("Upper", "reservoir.min").line()).isEqualTo(12);
    assertThat(provenance.placeOf("Lower", "outflow.min").line()).isEqualTo(24);
    assertThat(provenance.textOf("Upper", "outflow.min")).contains("5 m3/s");
    assertThat(provenance.textOf("Upper", "outflow.max")).isEmpty();
    assertThat(read.unitOf(Dimension.FLOW).symbol()).isEqualTo("cfs");
    assertThat(read.unitOf(Dimension.MONEY_PER_HOUR).symbol()).isEqualTo("EUR/h");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsFilesAsWindowsSavesThem(String charset) throws IOException {
    String text =
        Folder.CASE.replace("Upper", "Möhne").replace("m3/s", "m³/s").replace("\n", "\r\n");
    Path file = Files.writeString(path.resolve("case.yaml"), text, Charset.forName(charset));
    assertThat(Case.read(file).river().plant(0).name()).isEqualTo("Möhne");
  }

  @Test
  void theManualsCaseReads() throws IOException {
    String manual = Files.readString(Prerequisites.root().resolve("docs/case-file.md"));
    int from = manual.indexOf("```yaml") + "```yaml".length();
    folder.write("prices.csv", "date,price\n2024-06-03,80\n");
    Case read =
        Case.read(
            folder.write("case.yaml", manual.substring(from, manual.indexOf("```", from))), folder);
    assertThat(read.river().plant(0).travelHours()).isEqualTo(2);
    assertThat(folder.warnings).isEmpty();
  }
}
