package org.forebay.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
  private static final Map<String, Curve> CURVES =
      Map.of(
          "lake",
              Curve.through(
                  new double[] {0, 400, 1131, 1753}, new double[] {25, 36.24, 45.8161, 51.0409}),
          "steps",
              Curve.through(new double[] {0, 1, 2, 4, 5, 9}, new double[] {0, 0.1, 3, 3, 1, 1.2}),
          "peak", Curve.through(new double[] {0, 3, 4}, new double[] {0, 1, -9}));

  /** The value and two derivatives from scipy.interpolate.PchipInterpolator. */
  @ParameterizedTest
  @CsvSource({
    "lake, 122.71, 29.01079233446153, 0.031563602463053494, -2.4825133605671848e-05",
    "lake, 911.56, 43.50581251625223, 0.011105320022268597, -7.317373334488078e-06",
    "lake, 1630.29, 50.21550113979222, 0.007198566731023386, -7.451664334262616e-06",
    "steps, 0.63, 0.04066902000000001, 0.126462, 0.18813333333333332",
    "steps, 2.7, 3.0, 0.0, 0.0",
    "steps, 4.68, 1.483328000000001, -2.611200000000002, 4.319999999999993",
    "steps, 8.37, 1.119602353125, 0.10647093749999992, 0.06318749999999998",
    "peak, 0.28, 0.25467970370370374, 0.8220444444444444, -0.6044444444444445",
    "peak, 3.72, -5.260544000000002, -13.545599999999997, -2.7933333333333223"
  })
  void agreesWithScipy(String name, double x, double value, double slope, double curvature) {
    Curve curve = CURVES.get(name);
    assertThat(new double[] {curve.at(x), curve.slope(x), curve.curvature(x)})
        .containsExactly(new double[] {value, slope, curvature}, within(1e-12));
  }

  @Test
  void goesStraightOnPastItsEnds() {
    Curve lake = CURVES.get("lake");
    assertThat(lake.at(-100)).isCloseTo(25 - 100 * 0.033405039787798414, within(1e-12));
    assertThat(lake.at(1853)).isCloseTo(51.0409 + 100 * 0.006239320029563939, within(1e-12));
    assertThat(lake.curvature(1853)).isZero();
  }

  @Test
  void refusesPointsOutOfOrder() {
    assertThatThrownBy(() -> Curve.through(new double[] {1, 1}, new double[] {1, 2}))
        .isInstanceOf(InputException.class);
  }

  @Property(tries = 100, seed = "1")
  void risingPointsGiveARisingCurveThroughThem(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xs = random.doubles(2 + random.nextInt(8), 0.01, 10).toArray();
    double[] ys = random.ints(xs.length, 0, 5).mapToDouble(rise -> rise * rise * rise).toArray();
    Arrays.parallelPrefix(xs, Double::sum);
    Arrays.parallelPrefix(ys, Double::sum);
    Curve curve = Curve.through(xs, ys);
    assertThat(Arrays.stream(xs).map(x -> curve.at(Math.nextDown(x))).toArray())
        .containsExactly(ys, within(1e-9));
    assertThat(random.doubles(100, -1, xs[xs.length - 1] + 1).map(curve::slope).min().orElseThrow())
        .isGreaterThan(-1e-9);
  }
}
