package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RiverTest {
  @Test
  void aTreeMayBeListedInAnyOrder() {
    River river =
        River.of(
            plant("mouth"), into("fork", "mouth"), into("left", "fork"), into("right", "fork"));
    assertThat(river.upstreamFirst()).containsExactly(2, 3, 1, 0);
    assertThat(river.above(1)).containsExactly(2, 3);
    assertThat(river.downstreamOf(1)).isZero();
    assertThat(river.downstreamOf(0)).isEqualTo(-1);
  }

  @Test
  void loopsStrangersAndNamesakesAreRefused() {
    assertThatThrownBy(() -> River.of(into("a", "a"))).hasMessageContaining("loop");
    assertThatThrownBy(() -> River.of(plant("a"), into("b", "c"), into("c", "b")))
        .hasMessageContaining("loop");
    assertThatThrownBy(() -> River.of(into("a", "b"))).hasMessageContaining("No plant is named b");
    assertThatThrownBy(() -> River.of(plant("a"), plant("a"))).hasMessageContaining("Two plants");
  }

  private static Plant into(String name, String below) {
    return plant(name).flowingInto(below, 0);
  }

  private static Plant plant(String name) {
    return Plant.runOfRiver(name, 10, Turbine.of(1, 1, 0.9));
  }
}
