package org.forebay.studies.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.forebay.data.Horizon;
import org.forebay.data.synthetic.Synthetic;
import org.junit.jupiter.api.Test;

/** The recipe of the example's series. With -Dforebay.regenerate=true it rewrites them first. */
class ExampleTest {
  @Test
  void theCommittedSeriesAreWhatTheRecipeGives() throws IOException {
    Path file = Rivers.EXAMPLE.resolveSibling("synthetic-dispatch.csv");
    if (Boolean.getBoolean("forebay.regenerate")) {
      Files.writeString(file, String.join("\n", lines()) + "\n");
    }
    assertThat(Files.readAllLines(file)).isEqualTo(lines());
  }

  private static List<String> lines() {
    Horizon horizon = Horizon.of(ZoneId.of("Africa/Nairobi"), LocalDate.of(2016, 1, 11), 14);
    double[] load = Synthetic.over(horizon, 1).load(380).over(horizon);
    Random clouds = new Random(1);
    List<String> lines = new ArrayList<>(List.of("time,load_mw,solar_mw"));
    for (int day = 0; day < horizon.days(); day++) {
      double peakMw = 40 + 15 * clouds.nextDouble();
      for (int clock = 0; clock < 24; clock++) {
        int hour = horizon.firstHour(day) + clock;
        double sun = Math.max(0, StrictMath.sin(Math.PI * (clock - 6) / 12));
        lines.add(
            String.format(
                Locale.ROOT,
                "%s,%.1f,%.1f",
                horizon.time(hour).toOffsetDateTime(),
                load[hour],
                peakMw * sun));
      }
    }
    return lines;
  }
}
