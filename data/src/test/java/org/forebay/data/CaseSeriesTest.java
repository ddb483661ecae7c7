package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseSeriesTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Horizon JUNE = day("2024-06-01");

  @TempDir Path path;

  @ParameterizedTest
  @CsvSource({"2024-03-31, 23", "2024-10-27, 25"})
  void clockChangesKeepEveryHourHoweverTheyAreStamped(String date, int hours) {
    double[] expected = IntStream.range(0, hours).asDoubleStream().toArray();
    List<Function<ZonedDateTime, Object>> styles =
        List.of(
            ZonedDateTime::toOffsetDateTime,
            ZonedDateTime::toInstant,
            ZonedDateTime::toLocalDateTime);
    for (Function<ZonedDateTime, Object> style : styles) {
      List<String> rows = rows(day(date), 60, style);
      assertThat(read(rows).over(day(date))).containsExactly(expected);
      Collections.reverse(rows);
      assertThat(read(rows).over(day(date))).containsExactly(expected);
    }
    assertThat(read(List.of(date + ",7")).over(day(date))).hasSize(hours).containsOnly(7);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 15, 60, 180})
  void theStepDoesNotChangeTheVolume(int minutes) {
    List<String> rows = rows(JUNE, minutes, ZonedDateTime::toOffsetDateTime);
    rows.replaceAll(row -> row.replaceAll(",.*", ",10"));
    assertThat(Arrays.stream(read(rows).over(JUNE)).sum() * Plant.HM3_PER_M3S_HOUR)
        .isCloseTo(0.864, within(1e-12));
  }

  @Test
  void aFileMayMoveFromHoursToQuarterHours() {
    List<String> rows = rows(JUNE, 60, ZonedDateTime::toInstant);
    rows.addAll(rows(day("2024-06-02"), 15, ZonedDateTime::toInstant));
    double[] values = read(rows).over(Horizon.of(BERLIN, JUNE.date(0), 2));
    assertThat(Arrays.copyOfRange(values, 22, 26)).containsExactly(22, 23, 1.5, 5.5);
  }

  @Test
  void utcHoursAreSharedBetweenTheHoursOfAHalfHourZone() {
    Folder folder = new Folder(path);
    folder.write("a.csv", "time,v\n2024-05-31T18:00Z,10\n2024-05-31T19:00Z,20\n");
    Case india = folder.readWith("Europe/Berlin", "Asia/Kolkata", "50 EUR/MWh", "{file: a.csv}");
    assertThat(india.market().orElseThrow().pricePerMwh().at(india.horizon().instant(0)))
        .isEqualTo(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "-9999", "-9999.0", "NA"})
  void aMissingCellIsAnErrorOnlyInTheHorizon(String cell) {
    Series series = read(List.of("2024-06-01,1", "2024-06-02," + cell));
    assertThat(series.over(JUNE)).containsOnly(1);
    assertThat(series.at(day("2024-06-02").instant(0))).isNaN();
    assertThatThrownBy(() -> series.over(day("2024-06-02")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("prices.csv:3: Column price has no value for 2024-06-02T00:00+02:00");
  }

  @ParameterizedTest
  @CsvSource({"60, 2024-10-27T09:00+01:00", "15, 2024-10-27T02:30+02:00"})
  void anAbsentRowIsNamedAndNeverBridged(int minutes, String time) {
    List<String> rows = rows(day("2024-10-27"), minutes, ZonedDateTime::toOffsetDateTime);
    rows.remove(10);
    assertThatThrownBy(() -> read(rows).over(day("2024-10-27")))
        .hasMessageContaining("prices.csv:11: Column price has no value for " + time);
  }

  @Test
  void aHorizonOutsideTheFileIsToldItsEnds() {
    Series series = read(List.of("2024-06-01,1"));
    assertThat(series.span()).contains(new Series.Span(JUNE.instant(0), JUNE.instant(24)));
    assertThatThrownBy(() -> series.over(day("2024-05-01")))
        .hasMessageContaining("begins at 2024-06-01");
    assertThatThrownBy(() -> series.over(day("2024-07-01")))
        .hasMessageContaining("ends at 2024-06-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-06-02,1,5 | has 3 cells
          2024-06-02,"1,5,2" | not a number
          2024-06-02,12d | not a number
          2024-06-02,"1 | never closed
          02/06/2024,1 | day or the month first
          2024-02-30,1 | not a time or date
          2024-03-31 02:00,1 | skip 2024-03-31T02:00
          2024-06-01,2 | Line 2 has the same time
          """)
  void aBadRowIsRefusedWithItsLine(String row, String words) {
    assertThatThrownBy(() -> read(List.of("2024-06-01,1", row)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("prices.csv:3: ", words);
  }

  @Test
  void aFileNamedTwiceIsParsedOnceAndEachUseHasItsOwnUnit() {
    Folder folder = new Folder(path);
    folder.write(
        "a.csv", "\ufeff\"time\";\"v\"\r\n2024-06-01 00:00; 2\r\n2024-06-01 12:00;\"4\"\r\n;\r\n");
    Case read =
        folder.readWith(
            "days: 1", "load: {file: a.csv, column: v, unit: GW, scale: 0.5}",
            "50 EUR/MWh", "{file: ./a.csv, column: v}");
    assertThat(read.loadMw().over(JUNE)).containsOnly(1000, 2000);
    assertThat(read.market().orElseThrow().pricePerMwh().over(JUNE)).containsOnly(2, 4);
    assertThat(folder.warnings).singleElement().asString().contains("720 minutes apart");
  }

  @Test
  void theTimeNeedNotComeFirst() {
    Folder folder = new Folder(path);
    folder.write("a.csv", "sep=;\nv;date\n3;2024-06-01\n");
    assertThat(folder.readWith("days: 1", "load: {file: a.csv}").loadMw().over(JUNE))
        .containsOnly(3);
  }

  private Series read(List<String> rows) {
    Folder folder = new Folder(path);
    folder.write("prices.csv", "time,price\n" + String.join("\n", rows));
    return folder
        .readWith("50 EUR/MWh", "{file: prices.csv, column: price}")
        .market()
        .orElseThrow()
        .pricePerMwh();
  }

  /** Rows whose values count from 0. */
  private static List<String> rows(
      Horizon day, int minutes, Function<ZonedDateTime, Object> style) {
    List<String> rows = new ArrayList<>();
    for (int minute = 0; minute < 60 * day.hours(); minute += minutes) {
      rows.add(style.apply(day.time(0).plusMinutes(minute)) + "," + rows.size());
    }
    return rows;
  }

  private static Horizon day(String date) {
    return Horizon.of(BERLIN, LocalDate.parse(date), 1);
  }
}
