package org.forebay.studies.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.forebay.studies.dispatch.Rivers.PHYSICAL;
import static org.forebay.studies.dispatch.Rivers.PUBLISHED;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SevenForksTest {
  /** The values come from an independent model, solved by HiGHS. */
  @ParameterizedTest
  @CsvSource({"0, 10735.56", "0.1, 10734.88", "0.2, 10720.27", "0.3, 10689.65"})
  void thePublishedModelGivesTheReferenceValues(double uncertainty, double headSum) {
    Dispatch dispatch =
        Dispatcher.dispatch(Rivers.reference(), PUBLISHED.withUncertainty(uncertainty));
    assertThat(dispatch.headSumM()).isCloseTo(headSum, within(0.01));
  }

  @Test
  void thePublishedModelSpillsAtFortyPercentAndFailsItsReplay() {
    Dispatch dispatch = Dispatcher.dispatch(Rivers.reference(), PUBLISHED.withUncertainty(0.4));
    assertThat(dispatch.spillHm3()).isGreaterThan(0.01);
    assertThat(dispatch.replay().brokenRuns()).isPositive();
    assertThat(dispatch.replay().largestPowerErrorMw()).isGreaterThan(1);
  }

  @Test
  void thePhysicalModelHoldsAtFortyPercentForLessThanThePapersPrice() {
    DispatchOptions options = DispatchOptions.defaults().withUncertainty(0.4).withIdealSamples(10);
    Dispatch dispatch = Dispatcher.dispatch(Rivers.reference(), options);
    assertThat(dispatch.replay().runs()).isGreaterThan(1000);
    assertThat(dispatch.replay().violations()).isEmpty();
    assertThat(dispatch.replay().largestPowerErrorMw()).isLessThan(0.5);
    assertThat(dispatch.spillHm3()).isCloseTo(0, within(1e-9));
    assertThat(dispatch.prices())
        .extracting(RobustnessPrice::uncertainty)
        .containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(dispatch.prices().get(3).percent()).isBetween(0.0, 1.28);
    for (int hour = 0; hour < 24; hour++) {
      int at = hour;
      assertThat(IntStream.range(0, 5).mapToDouble(plant -> dispatch.at(plant, at).share()).sum())
          .isCloseTo(1, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource
  void uncertainInflowsCostHeadAloneAndWithLoad(DispatchModel model) {
    Case example = Case.read(Rivers.EXAMPLE);
    DispatchOptions options = PHYSICAL.withModel(model);
    double certain = Dispatcher.dispatch(example, options).headSumM();
    Dispatch inflows = Dispatcher.dispatch(example, options.withInflowUncertainty(0.05));
    Dispatch both =
        Dispatcher.dispatch(example, options.withInflowUncertainty(0.05).withUncertainty(0.1));
    assertThat(inflows.headSumM()).isLessThan(certain + 0.05);
    assertThat(both.headSumM()).isLessThan(inflows.headSumM());
    assertThat(both.replay().violations().isEmpty()).isEqualTo(model == DispatchModel.PHYSICAL);
  }

  @Test
  void theTwoStageProgramHasTheOptimumOfItsWrittenOutForm() {
    TwoStage program =
        TwoStage.sample(Case.read(Rivers.EXAMPLE), PUBLISHED.withUncertainty(0.2), 40, 8);
    double robust =
        Dispatcher.dispatch(Case.read(Rivers.EXAMPLE), PUBLISHED.withUncertainty(0.2)).headSumM();
    assertThat(program.solve().headSumM())
        .isCloseTo(program.headSumWrittenOutM(), within(1e-4))
        .isGreaterThan(robust);
    assertThat(IntStream.range(0, 8).mapToDouble(program::probability).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void reductionKeepsTheMedianAndThenTheOutlier() {
    List<double[]> points =
        DoubleStream.of(0, 1, 2, 3, 20).mapToObj(x -> new double[] {x}).toList();
    assertThat(Reduction.of(points, 2))
        .isEqualTo(new Reduction(List.of(2, 4), List.of(0.8, 0.2), 0.8));
  }
}
