package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HorizonTest {
  @ParameterizedTest
  @CsvSource({
    "America/Los_Angeles, 2013-03-10, 23, 3",
    "America/Los_Angeles, 2013-11-03, 25, 1",
    "America/Sao_Paulo, 2017-10-15, 23, 3",
    "Asia/Kathmandu, 2024-03-31, 24, 2"
  })
  void daysFollowTheLocalClock(ZoneId zone, LocalDate date, int hours, int thirdClockHour) {
    Horizon horizon = Horizon.of(zone, date.minusDays(1), 3);
    assertThat(horizon.hoursIn(1)).isEqualTo(hours);
    assertThat(horizon.hours()).isEqualTo(48 + hours);
    assertThat(horizon.clockHour(horizon.firstHour(1) + 2)).isEqualTo(thirdClockHour);
    assertThat(horizon.time(horizon.firstHour(2))).isEqualTo(date.plusDays(1).atStartOfDay(zone));
  }

  @Test
  void aClockChangeOfHalfAnHourIsRefused() {
    assertThatThrownBy(
            () -> Horizon.of(ZoneId.of("Australia/Lord_Howe"), LocalDate.of(2024, 10, 1), 7))
        .hasMessageContaining("part of an hour on 2024-10-06");
  }
}
