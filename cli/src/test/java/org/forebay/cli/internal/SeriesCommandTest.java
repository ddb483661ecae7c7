package org.forebay.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesCommandTest {
  @TempDir Path folder;

  @Test
  void theCleanSeriesKeepsItsUnit() throws IOException {
    for (String head : List.of("time,Flow [kcfs]\n", "time,Flow\n,kcfs\n")) {
      Path file =
          Files.writeString(
              folder.resolve("flow.csv"), head + "2024-06-13T00:00Z,2\n2024-06-13T01:00Z,3\n");
      assertThat(Run.forebay("series", file, "--column", "flow", "--csv").succeeded().out())
          .startsWith("time,Flow [kcfs]\n");
    }
  }

  @Test
  void publishersFilesGiveTheExpectedReadings() throws IOException {
    List<String> rows = Files.readAllLines(Prerequisites.shared("data/native/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(12);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      JsonNode read =
          json("native/" + cells[0], cells[1], cells[2].isEmpty() ? "" : "--timezone=" + cells[2]);
      assertThat(Stream.of("first", "step_minutes", "values").map(key -> read.get(key).asText()))
          .as(row)
          .containsExactly(cells[3], cells[4], cells[5]);
      assertThat(read.get("mean").asDouble())
          .as(row)
          .isCloseTo(Double.parseDouble(cells[6]), within(5.1e-5));
    }
  }

  /** The counts and means were worked out with Python's standard library. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      native/caiso-oasis.csv | MW | --where=LMP_TYPE=LMP | 2019-02-01T08:00+00:00 | 60 | 672 | 77.7368 | USD/MWh
      native/usace-dataquery.csv | TDA.Elev-Forebay.Inst.1Hour.0.CBT-REV | --timezone=-08:00 | 2021-12-31T20:00-08:00 | 60 | 799 | 158.6498 | ft
      native/usace-dataquery.csv | TDA.Flow-Out.Ave.1Hour.1Hour.CBT-REV | --timezone=-08:00 | 2021-12-31T19:00-08:00 | 60 | 799 | 178.6543 | kcfs
      native/usace-dataquery.csv | TDA.Flow-In.Inst.~6Hours.0.RFC-FCST | --timezone=-08:00 | 2021-12-31T22:00-08:00 | 360 | 133 | 183.6169 | kcfs
      native/bpa-2025.xlsx | Total hydro generation |  | 2025-01-01T08:00+00:00 | 5 | 15840 | 7331.1690 | MW
      prices/germany-2023-2024.csv | Deutschland/Luxemburg | --timezone=Europe/Berlin | 2023-01-01T00:00+01:00 | 60 | 17544 | 86.8323 | €/MWh
      """)
  void soDoThoseWithoutARow(
      String file,
      String column,
      String option,
      String first,
      int minutes,
      int values,
      double mean,
      String unit)
      throws IOException {
    JsonNode read = json(file, column, option == null ? "" : option);
    assertThat(
            Stream.of("first", "step_minutes", "values", "missing", "unit")
                .map(key -> read.get(key).asText()))
        .containsExactly(first, "" + minutes, "" + values, "0", unit);
    assertThat(read.get("mean").asDouble()).isCloseTo(mean, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "usgs-15min.rdb, 06_00060, cfs, America/New_York, null",
    "usgs-daily.rdb, 06_00060_00003, cfs, null, null",
    "pvgis.csv, P, W, UTC, 45.752",
    "nsrdb-psm3.csv, ghi, w/m2, -07:00, 40.53",
    "nasa-power.csv, ALLSKY_SFC_SW_DWN, Wh/m^2, UTC, 35.9375",
    "ninja-wind.csv, electricity, kW, UTC, 52.44754279412603",
    "marginalpdbc_20211213.1, Portugal, EUR/MWh, Europe/Madrid, null"
  })
  void theyStateTheirUnitZoneAndPlace(
      String file, String column, String unit, String zone, String latitude) throws IOException {
    JsonNode read = json("native/" + file, column, "");
    assertThat(Stream.of("unit", "timezone", "latitude").map(key -> read.get(key).asText()))
        .containsExactly(unit, zone, latitude);
  }

  @Test
  void theCleanSeriesIsHourlyAndShowsItsGaps() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "Zeit;=q\n13.06.2024 00:00;1,5\n13.06.2024 00:30;2,5\n13.06.2024 01:00;Ice\n");
    assertThat(
            Run.forebay("series", file, "--timezone", "Europe/Berlin", "--csv").succeeded().out())
        .isEqualTo("time,'=q\n2024-06-13T00:00+02:00,2\n2024-06-13T01:00+02:00,\n");
    Run shown = Run.forebay("series", file).succeeded();
    assertThat(shown.out())
        .contains(
            "every 30 minutes",
            "2, and 1 missing",
            "the day first",
            "decimal mark is a comma",
            "with Ice");
    assertThat(shown.err()).contains("read as UTC");
  }

  @Test
  void mangledBytesGiveExitTwo() throws IOException {
    Random random = new Random(1);
    for (String start : List.of("", "PK\3\4", "\u001f\u008b", "\u00ff\u00fe", "time,v\n")) {
      byte[] bytes = new byte[4000];
      random.nextBytes(bytes);
      System.arraycopy(start.getBytes(StandardCharsets.ISO_8859_1), 0, bytes, 0, start.length());
      Run run = Run.forebay("series", Files.write(folder.resolve("a.csv"), bytes));
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
    }
  }

  private static JsonNode json(String file, String column, String option) throws IOException {
    Object[] words =
        Stream.of(
                "series",
                Prerequisites.shared("data/" + file),
                "--json",
                "--column",
                column,
                option)
            .filter(word -> !word.equals(""))
            .toArray();
    return new ObjectMapper().readTree(Run.forebay(words).succeeded().out());
  }

  @Test
  void aRemedyNamesTheFlag(@TempDir Path temporary) throws IOException {
    Path file =
        Files.writeString(
            temporary.resolve("long.csv"), "t,the kind,v\n2024-06-01,a,1\n2024-06-01,b,2\n");
    assertThat(Run.forebay("series", file).err()).contains("with --where \"the kind=a\".");
  }
}
