package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndValueTest {
  /** The worths are areas of rectangles and trapezoids. */
  @ParameterizedTest
  @CsvSource({"0, -1000, 100, 0", "15, 450, 80, -4", "30, 1300, 40, -2", "50, 1800, 20, 0"})
  void worthIsTheAreaUnderTheMarginalValue(
      double hm3, double worth, double marginal, double slope) {
    EndValue value = EndValue.through(new double[] {10, 20, 40}, new double[] {100, 60, 20});
    assertThat(new double[] {value.worth(hm3), value.marginal(hm3), value.marginalSlope(hm3)})
        .containsExactly(new double[] {worth, marginal, slope}, within(1e-12));
  }

  @Test
  void aConstantPricesAllWaterAlike() {
    assertThat(EndValue.constant(7).worth(30) - EndValue.constant(7).worth(20)).isEqualTo(70);
  }
}
