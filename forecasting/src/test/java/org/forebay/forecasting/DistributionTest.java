package org.forebay.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.forebay.forecasting.internal.Distribution;
import org.forebay.forecasting.internal.Profiles;
import org.forebay.forecasting.internal.model.Boosting;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Test
  void sampleDecilesAreThoseOfNumPy() {
    assertThat(Distribution.equallyLikely(10, 1, 4, 2).sampleDeciles())
        .containsExactly(new double[] {1.3, 1.6, 1.9, 2.4, 3, 3.6, 4.6, 6.4, 8.2}, within(1e-12));
  }

  @Property(tries = 50, seed = "1")
  void crpsIsItsDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.ints(9, 0, 6).asDoubleStream().toArray();
    double[] weights = random.doubles(9).toArray();
    double total = Profiles.sum(weights);
    double expected = 0;
    for (int i = 0; i < 9; i++) {
      expected += weights[i] / total * Math.abs(values[i] - 2.5);
      for (int j = 0; j < 9; j++) {
        expected -= weights[i] * weights[j] / (total * total) * Math.abs(values[i] - values[j]) / 2;
      }
    }
    assertThat(Distribution.of(values, weights).crps(2.5)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void treesCopiedFromSmileFindAQuantileOnEachSideOfAStep() {
    Random random = new Random(1);
    double[][] rows = new double[4000][];
    Arrays.setAll(rows, i -> new double[] {i / 4000.0, random.nextDouble() + (i < 1000 ? 0 : 0.5)});
    List<Boosting.Tree> trees = Boosting.boost(rows, 0.8);
    assertThat(trees.stream().mapToDouble(tree -> tree.at(new double[] {0.1})).sum())
        .isCloseTo(0.8, within(0.1));
    assertThat(trees.stream().mapToDouble(tree -> tree.at(new double[] {0.6})).sum())
        .isCloseTo(1.3, within(0.1));
  }
}
