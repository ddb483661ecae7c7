package org.forebay.bench.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SoakTest {
  @Test
  void noRandomDayFailsColdOrWarm() {
    assertThat(Soak.runs(0, 40, 2))
        .hasSize(40)
        .allSatisfy(run -> assertThat(run.problem()).as("seed %d", run.seed()).isEmpty());
  }
}
