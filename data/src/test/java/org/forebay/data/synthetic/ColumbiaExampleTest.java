package org.forebay.data.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.data.Case;
import org.forebay.data.Horizon;
import org.forebay.data.Progress;
import org.forebay.data.Series;
import org.forebay.data.Unit;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The recipe of the example's series. With -Dforebay.regenerate=true it rewrites them first. */
class ColumbiaExampleTest {
  private static final Path FOLDER = Prerequisites.root().resolve("examples/columbia");
  private static final long SEED = 1;
  private static final Horizon HISTORY = until2014(LocalDate.of(2012, 10, 1));
  private static final Horizon AUTUMN = until2014(LocalDate.of(2013, 9, 1));

  @BeforeAll
  static void regenerateOnRequest() throws IOException {
    if (Boolean.getBoolean("forebay.regenerate")) {
      Files.writeString(FOLDER.resolve("synthetic-wind.csv"), String.join("\n", wind()) + "\n");
      Files.writeString(FOLDER.resolve("synthetic-market.csv"), String.join("\n", market()) + "\n");
      Files.writeString(FOLDER.resolve("synthetic-inflow.csv"), String.join("\n", inflow()) + "\n");
    }
  }

  @Test
  void theCommittedSeriesAreWhatTheGeneratorsGive() throws IOException {
    assertThat(Files.readAllLines(FOLDER.resolve("synthetic-wind.csv"))).isEqualTo(wind());
    assertThat(Files.readAllLines(FOLDER.resolve("synthetic-market.csv"))).isEqualTo(market());
    assertThat(Files.readAllLines(FOLDER.resolve("synthetic-inflow.csv"))).isEqualTo(inflow());
  }

  @Test
  void theCaseReadsWithoutWarningsAndCoversTheAutumn() {
    List<String> warnings = new ArrayList<>();
    Case example =
        Case.read(
            FOLDER.resolve("case.yaml"),
            new Progress() {
              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            });
    assertThat(warnings).isEmpty();
    assertThat(example.market().orElseThrow().pricePerMwh().over(AUTUMN)).hasSize(122 * 24 + 1);
    assertThat(example.river().plant(0).inflowM3s().over(AUTUMN)).hasSize(122 * 24 + 1);
  }

  private static List<String> wind() {
    Synthetic.Wind wind = Synthetic.over(HISTORY, SEED).wind(4500);
    return hourly(
        "time,wind_mw,forecast_mw", "%s,%.0f,%.0f", HISTORY, wind.actualMw(), wind.forecastMw());
  }

  private static List<String> market() {
    Synthetic made = Synthetic.over(AUTUMN, SEED);
    return hourly(
        "time,load_mw,price_usd_mwh", "%s,%.0f,%.2f", AUTUMN, made.load(2900), made.price(36));
  }

  private static List<String> inflow() {
    Unit kcfs = Unit.of("kcfs");
    Series inflow = Synthetic.over(AUTUMN, SEED).dailyInflow(kcfs.toInternal(95));
    List<String> lines = new ArrayList<>(List.of("date,inflow_kcfs"));
    for (int day = 0; day < AUTUMN.days(); day++) {
      double flow = kcfs.fromInternal(inflow.at(AUTUMN.instant(AUTUMN.firstHour(day))));
      lines.add(String.format(Locale.ROOT, "%s,%.1f", AUTUMN.date(day), flow));
    }
    return lines;
  }

  private static List<String> hourly(String header, String row, Horizon hours, Series a, Series b) {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int hour = 0; hour < hours.hours(); hour++) {
      Instant at = hours.instant(hour);
      lines.add(
          String.format(Locale.ROOT, row, hours.time(hour).toOffsetDateTime(), a.at(at), b.at(at)));
    }
    return lines;
  }

  private static Horizon until2014(LocalDate start) {
    int days = (int) ChronoUnit.DAYS.between(start, LocalDate.of(2014, 1, 1));
    return Horizon.of(ZoneId.of("America/Los_Angeles"), start, days);
  }
}
