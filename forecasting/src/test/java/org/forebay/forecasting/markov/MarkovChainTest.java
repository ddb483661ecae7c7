package org.forebay.forecasting.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.forebay.forecasting.markov.MarkovChain.MISSING;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.forebay.data.InputException;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
  private static final Offset<Double> ROUNDING = within(1e-9);

  @Test
  void reproducesTheExampleOfChingEtAl() {
    int[] days = "11221321231231231212".chars().map(digit -> digit - '1').toArray();
    MarkovChain chain = MarkovChain.fit(days, 3, 2, LagWeighting.LINEAR_PROGRAM);
    double[][][] published = {
      {{1 / 8.0, 6 / 8.0, 1 / 8.0}, {3 / 7.0, 1 / 7.0, 3 / 7.0}, {3 / 4.0, 1 / 4.0, 0}},
      {{1 / 7.0, 3 / 7.0, 3 / 7.0}, {4 / 7.0, 2 / 7.0, 1 / 7.0}, {1 / 4.0, 3 / 4.0, 0}}
    };
    for (int lag = 1; lag <= 2; lag++) {
      for (int from = 0; from < 3; from++) {
        assertThat(row(chain, lag, from)).containsExactly(published[lag - 1][from], ROUNDING);
      }
    }
    assertThat(chain.frequencies()).containsExactly(new double[] {0.4, 0.4, 0.2}, ROUNDING);
    assertThat(chain.weights()).containsExactly(new double[] {1, 0}, ROUNDING);
  }

  @Property(tries = 30, seed = "1")
  void likelihoodFindsTheLagThatMatters(@ForAll long seed) {
    Random random = new Random(seed);
    int[] days = random.ints(1000, 0, 3).toArray();
    for (int day = 2; day < days.length; day++) {
      days[day] = random.nextDouble() < 0.7 ? days[day - 2] : days[day];
    }
    MarkovChain chain = MarkovChain.fit(days, 3, 2);
    assertThat(chain.weights()[1]).isGreaterThan(0.9);
    assertThat(chain.next(2, 0)[2]).isGreaterThan(0.6);
  }

  @Test
  void transitionsRunFromOneDayToTheNext() {
    MarkovChain chain = MarkovChain.fit(IntStream.range(0, 30).map(d -> d % 3).toArray(), 3, 1);
    assertThat(chain.next(0)).containsExactly(0, 1, 0);
    assertThat(chain.transition(1, 1, 0)).isZero();
  }

  @Test
  void daysEitherSideOfAGapAreNotNeighbours() {
    MarkovChain chain = MarkovChain.fit(new int[] {0, 0, 0, MISSING, 1, 1, 1}, 2, 2);
    assertThat(row(chain, 1, 0)).containsExactly(1, 0);
    assertThat(row(chain, 2, 0)).containsExactly(0.5, 0.5);
  }

  @Test
  void aStateSeenOnlyLastOrNeverStillLeadsSomewhere() {
    MarkovChain chain = MarkovChain.fit(new int[] {0, 1, 0, 1, 0, 2}, 4, 2);
    double[] frequencies = {3 / 6.0, 2 / 6.0, 1 / 6.0, 0};
    assertThat(chain.next(2, 2)).containsExactly(frequencies, ROUNDING);
    assertThat(chain.next(3, 3)).containsExactly(frequencies, ROUNDING);
  }

  @Property(tries = 300, seed = "2")
  void theNextDayIsAlwaysADistribution(
      @ForAll @IntRange(min = 1, max = 6) int states,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll @IntRange(min = 1, max = 400) int length,
      @ForAll LagWeighting weighting,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] days = random.ints(length, MISSING, states).toArray();
    days[0] = 0;
    double[] next =
        MarkovChain.fit(days, states, order, weighting)
            .next(random.ints(order, MISSING, states).toArray());
    assertThat(Arrays.stream(next).sum()).isCloseTo(1, ROUNDING);
    assertThat(Arrays.stream(next)).allMatch(p -> p >= 0);
  }

  @Test
  void refusesStatesCountedFromOne() {
    assertThatThrownBy(() -> MarkovChain.fit(new int[] {1, 2, 3}, 3, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 0");
  }

  private static double[] row(MarkovChain chain, int lag, int from) {
    return IntStream.range(0, chain.states())
        .mapToDouble(to -> chain.transition(lag, from, to))
        .toArray();
  }
}
