package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

class TableInMemoryTest {
  private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
  private static final Horizon AUTUMN = Horizon.of(OSLO, LocalDate.of(2024, 10, 26), 2);

  @Test
  void everyKindOfTimeGivesTheSameHoursThroughAChangeOfTheClocks() {
    var times = IntStream.range(0, 49).mapToObj(AUTUMN::time).toList();
    double[] mw =
        IntStream.range(0, 49).mapToDouble(hour -> hour == 0 ? 1e-7 : hour + 0.125).toArray();
    for (Column<?> time :
        List.of(
            InstantColumn.create("time", times.stream().map(t -> t.toInstant())),
            DateTimeColumn.create("time", times.stream().map(t -> t.toLocalDateTime())),
            StringColumn.create(
                "time", times.stream().map(t -> t.toOffsetDateTime().toString())))) {
      Table table = Table.create(DoubleColumn.create("mw", mw), time);
      assertThat(Series.of(table, "mw", OSLO).over(AUTUMN)).isEqualTo(mw);
    }
  }

  @Test
  void aDateHoldsAllDayAndAMissingCellIsAGap() {
    Series flow = Series.of(daily("flow", 7, Double.NaN), "flow", OSLO);
    assertThat(flow.at(AUTUMN.instant(23))).isEqualTo(7);
    assertThatThrownBy(() -> flow.over(AUTUMN))
        .hasMessageStartingWith("gauge:3: Column flow has no value");
  }

  @Test
  void aStatedUnitIsConvertedAndNoOtherIsGuessed() {
    assertThat(flow("flow [kcfs]").at(AUTUMN.instant(0))).isCloseTo(28.316846592, within(1e-9));
    assertThat(flow("flow [hm3]").at(AUTUMN.instant(0))).isCloseTo(1e6 / 86_400, within(1e-9));
    assertThatThrownBy(() -> flow("flow")).hasMessageContaining("states no unit");
    assertThatThrownBy(() -> flow("flow [MW]")).hasMessageContaining("in MW, and a flow is wanted");
  }

  private static Series flow(String header) {
    return SeriesFile.of(daily(header, 1, 2)).withZone(OSLO).read("flow", Dimension.FLOW);
  }

  private static Table daily(String header, double first, double second) {
    return Table.create(
        "gauge",
        DateColumn.create("date", AUTUMN.date(0), AUTUMN.date(1)),
        DoubleColumn.create(header, first, second));
  }
}
