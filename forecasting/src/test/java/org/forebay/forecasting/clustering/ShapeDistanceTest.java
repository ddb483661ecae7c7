package org.forebay.forecasting.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.forebay.data.InputException;
import org.junit.jupiter.api.Test;

class ShapeDistanceTest {
  @Test
  void matchesADistanceWorkedByHand() {
    double[] early = {1, 0, 0, 0};
    double[] late = {0, 0, 1, 0};
    // Centred and times 4 they are (3, -1, -1, -1) and (-1, -1, 3, -1), with squared norm 12.
    assertThat(ShapeDistance.between(early, late)).isCloseTo(1 - 10.0 / 12, within(1e-12));
    assertThat(ShapeDistance.between(early, late, 0)).isCloseTo(1 + 4.0 / 12, within(1e-12));
  }

  @Property(tries = 200, seed = "1")
  void theFftAgreesWithDirectSums(
      @ForAll @IntRange(min = 1, max = 140) int length,
      @ForAll @IntRange(max = 150) int maxShift,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.doubles(length).toArray();
    double[] b = random.doubles(length).toArray();
    Aligner fft = new Aligner(length, maxShift, true);
    Aligner direct = new Aligner(length, maxShift, false);
    assertThat(fft.distance(fft.shape(a), fft.shape(b)))
        .isCloseTo(direct.distance(direct.shape(a), direct.shape(b)), within(1e-12));
    if (length > 2) {
      assertThat(fft.shift()).isEqualTo(direct.shift());
    }
  }

  @Property(tries = 50, seed = "2")
  void isSymmetricAndBlindToSize(@ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.doubles(24).toArray();
    double[] b = random.doubles(24).toArray();
    double[] bigger = Arrays.stream(a).map(x -> 1e4 * x + 7).toArray();
    assertThat(ShapeDistance.between(b, bigger))
        .isCloseTo(ShapeDistance.between(a, b), within(1e-12));
  }

  @Test
  void aFlatSeriesIsLikeOnlyAnotherFlatOne() {
    double[] flat = {0.1, 0.1, 0.1};
    assertThat(ShapeDistance.between(flat, new double[3])).isZero();
    assertThat(ShapeDistance.between(flat, new double[] {1, 2, 3})).isOne();
  }

  @Test
  void refusesRaggedOrIncompleteSeries() {
    assertThatThrownBy(() -> ShapeDistance.between(new double[3], new double[4]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one length");
    assertThatThrownBy(() -> ShapeDistance.between(new double[2], new double[] {1, Double.NaN}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("missing");
  }
}
