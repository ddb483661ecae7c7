package org.forebay.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.forebay.data.Case;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima that Ipopt finds for the whole scenario tree, met with default settings. */
class OptimaTest {
  @ParameterizedTest
  @CsvSource({
    "columbia/one-day, 2215936.62, 1e-6",
    "columbia/no-wind, 990935.84, 5e-4",
    "columbia/tree, 4833177.14, 5e-4",
    "seven-forks/one-day, 326696.54, 1e-5",
    "seven-forks/no-wind, 1603023.91, 1e-3"
  })
  void areMet(String name, double optimum, double relative) {
    Plan plan = Planner.plan(Case.read(Prerequisites.shared("cases/" + name + ".yaml")));

    assertThat(plan.unconverged()).isZero();
    assertThat(plan.expectedValue()).isCloseTo(optimum, within(relative * optimum));
    if (plan.source().renewable().isEmpty()) {
      assertThat(plan.simulated().mean()).isCloseTo(optimum, within(relative * optimum));
    }
  }
}
