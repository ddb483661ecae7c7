package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.data.synthetic.Synthetic;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;

/**
 * The recipe of the tutorial's files, each in the manner of another kind of download, and of the
 * days to cluster. With -Dforebay.regenerate=true it rewrites them.
 */
class ExampleSeriesTest {
  private static final Path FOLDER = Prerequisites.root().resolve("examples");
  private static final ZoneId ZONE = ZoneId.of("Europe/Vienna");
  private static final Horizon HISTORY = Horizon.of(ZONE, LocalDate.of(2025, 6, 1), 136);
  private static final Horizon AUTUMN = Horizon.of(ZONE, LocalDate.of(2025, 10, 1), 21);
  private static final long SEED = 7;

  @Test
  void theCommittedSeriesAreWhatTheGeneratorsGive() throws IOException {
    check("tutorial/synthetic-gauge.csv", gauge());
    check("tutorial/synthetic-prices.csv", prices());
    check("tutorial/synthetic-wind.csv", wind());
    check("cluster/synthetic-days.csv", days());
  }

  private static void check(String name, List<String> lines) throws IOException {
    if (Boolean.getBoolean("forebay.regenerate")) {
      Files.writeString(FOLDER.resolve(name), String.join("\n", lines) + "\n");
    }
    assertThat(Files.readAllLines(FOLDER.resolve(name))).isEqualTo(lines);
  }

  private static List<String> gauge() {
    Series inflow = Synthetic.over(AUTUMN, SEED).dailyInflow(22);
    List<String> lines =
        new ArrayList<>(List.of("Synthetic gauge above the lake", "", "Date,Discharge (m3/s)"));
    for (int day = 0; day < AUTUMN.days(); day++) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%s,%.1f",
              AUTUMN.date(day),
              inflow.at(AUTUMN.instant(AUTUMN.firstHour(day)))));
    }
    return lines;
  }

  private static List<String> prices() {
    Series price = Synthetic.over(AUTUMN, SEED).price(90);
    List<String> lines = new ArrayList<>(List.of("Date;Hour;Price [EUR/MWh]"));
    for (int hour = 0; hour < AUTUMN.hours(); hour++) {
      lines.add(
          String.format(
              Locale.GERMANY,
              "%td.%<tm.%<tY;%d;%.2f",
              AUTUMN.time(hour),
              AUTUMN.clockHour(hour) + 1,
              price.at(AUTUMN.instant(hour))));
    }
    return lines;
  }

  private static List<String> days() {
    Horizon summer = Horizon.of(ZONE, LocalDate.of(2025, 6, 1), 60);
    double[] mw = Synthetic.over(summer, SEED).solar(new Renewable.Site(47, 13), 50).over(summer);
    return IntStream.range(0, summer.days())
        .mapToObj(
            day ->
                Arrays.stream(mw, 24 * day, 24 * day + 24)
                    .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
                    .collect(Collectors.joining(",")))
        .toList();
  }

  /** The last day is still to come, and has only its forecast. */
  private static List<String> wind() {
    Synthetic.Wind wind = Synthetic.over(HISTORY, SEED).wind(60_000);
    List<String> lines = new ArrayList<>(List.of("time,output_kw,forecast_kw"));
    for (int hour = 0; hour < HISTORY.hours(); hour++) {
      Instant at = HISTORY.instant(hour);
      String output =
          hour < HISTORY.firstHour(HISTORY.days() - 1)
              ? String.valueOf(Math.round(wind.actualMw().at(at)))
              : "";
      lines.add(at + "," + output + "," + Math.round(wind.forecastMw().at(at)));
    }
    return lines;
  }
}
