package org.forebay.data.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.data.Horizon;
import org.forebay.data.Renewable;
import org.forebay.data.Series;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;

/** The recipe of the solar example's series. With -Dforebay.regenerate=true it rewrites them. */
class SolarExampleTest {
  private static final Path FOLDER = Prerequisites.root().resolve("examples/seven-forks");
  private static final ZoneId ZONE = ZoneId.of("Africa/Nairobi");

  @Test
  void theCommittedSolarOutputIsWhatTheGeneratorGives() throws IOException {
    Horizon hours = Horizon.of(ZONE, LocalDate.of(2015, 1, 1), 375);
    Series solar = Synthetic.over(hours, 1).solar(new Renewable.Site(-0.89, 37.59), 70);
    compare("synthetic-solar.csv", "time,solar_mw", hours, solar);
  }

  @Test
  void theCommittedPricesAreWhatTheGeneratorGives() throws IOException {
    Horizon hours = Horizon.of(ZONE, LocalDate.of(2016, 1, 4), 21);
    compare("synthetic-price.csv", "time,price_usd_mwh", hours, Synthetic.over(hours, 1).price(36));
  }

  private static void compare(String name, String header, Horizon hours, Series series)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int hour = 0; hour < hours.hours(); hour++) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%s,%.1f",
              hours.time(hour).toOffsetDateTime(),
              series.at(hours.instant(hour))));
    }
    if (Boolean.getBoolean("forebay.regenerate")) {
      Files.writeString(FOLDER.resolve(name), String.join("\n", lines) + "\n");
    }
    assertThat(Files.readAllLines(FOLDER.resolve(name))).isEqualTo(lines);
  }
}
