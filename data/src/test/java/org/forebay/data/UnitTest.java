package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "280 kcfs, FLOW, 7928.717",
    "2m³/s, FLOW, 2",
    "1971290 m3/h, FLOW, 547.5806",
    "86.4 ML/day, FLOW, 1",
    "60 kcfs/h, RAMP, 1699.011",
    "1 m3/s/min, RAMP, 60",
    "1 acre-ft, VOLUME, 0.001233482",
    "1 ksfd, VOLUME, 2.446576",
    "1.5e6 m3, VOLUME, 1.5",
    "1290 ft, LENGTH, 393.192",
    "1.5 ft/day, DRAWDOWN, 0.4572",
    "-3 GW, POWER, -3000",
    "24 MWh, ENERGY, 24",
    "120 min, DURATION, 2",
    "0.0000253641 MWh/m3, ENERGY_PER_VOLUME, 25.3641",
    "0.05 €/kWh, PRICE, 50",
    "2 USD/MWh/GW, PRICE_IMPACT, 0.002",
    "1000 USD/kaf, WATER_VALUE, 810.7132",
    "1000 EUR/h, MONEY_PER_HOUR, 1000",
    "90%, FRACTION, 0.9"
  })
  void quantitiesArriveInInternalUnits(String text, Dimension dimension, double internal) {
    Quantity quantity = Quantity.parse(text);
    assertThat(quantity.unit().dimension()).isEqualTo(dimension);
    assertThat(quantity.internal()).isCloseTo(internal, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void anInternalUnitIsWhatItsSymbolSays(Dimension dimension) {
    Unit internal = dimension.internalUnit("KES");
    assertThat(Unit.of(internal.symbol())).isEqualTo(internal);
    assertThat(Quantity.parse("12", dimension).internal()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "12", "kcfs", "1,5 m", "1.2.3 m", "1e999 m", "1 m/", "1 MW/ft", "1 ft/h"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Quantity.parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void conversionKeepsToOneDimensionAndCurrency() {
    assertThat(Quantity.parse("2 kaf").in(Unit.of("af"))).isCloseTo(2000, withinPercentage(1e-12));
    assertThatThrownBy(() -> Quantity.parse("2 kaf").in(Unit.of("ft")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Quantity.parse("2 USD/MWh").in(Unit.of("EUR/MWh")))
        .isInstanceOf(InputException.class);
  }
}
