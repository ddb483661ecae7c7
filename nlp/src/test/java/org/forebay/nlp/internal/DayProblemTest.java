package org.forebay.nlp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.forebay.data.Case;
import org.forebay.data.Curve;
import org.forebay.data.EndValue;
import org.forebay.data.Market;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.data.River;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.hydro.Window;
import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.rivers.RandomCases;
import org.forebay.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DayProblemTest {
  @ParameterizedTest
  @CsvSource({"columbia, 2215936.62, 1e-6", "seven-forks, 326696.54, 1e-5"})
  void meetsTheOptimumOfIpopt(String river, double optimum, double relative) {
    Case source = Case.read(Prerequisites.shared("cases/" + river + "/one-day.yaml"));
    assertThat(Days.solved(source).value()).isCloseTo(optimum, within(relative * optimum));
  }

  @Property(tries = 150, seed = "3")
  void convergesAndBalancesWaterOnRandomRivers(@ForAll long seed) {
    Case source = RandomCases.of(seed, 1, 3);
    DaySolver solver = Days.solved(source);
    Operation day = solver.operation(2);
    River river = source.river();
    for (Site site : new Basin(source).sites()) {
      double storage = site.initialStorage();
      for (int hour = 0; hour < day.until(); hour++) {
        double inflow = site.plant().inflowM3s().at(source.horizon().instant(hour));
        for (int above : river.above(site.index())) {
          int left = hour - river.plant(above).travelHours();
          inflow +=
              left < 0
                  ? river.plant(above).outflow().beforeStartM3s().orElseThrow()
                  : outflow(day.plant(above, left));
        }
        PlantHour now = day.plant(site.index(), hour);
        assertThat((now.storageHm3() - storage) / 0.0036)
            .isCloseTo(inflow - outflow(now), within(1e-5 * site.flowSize()));
        storage = now.storageHm3();
      }
    }
  }

  private static double outflow(PlantHour hour) {
    return hour.turbineM3s() + hour.spillM3s();
  }

  @Property(tries = 25, seed = "4")
  void anyNumberOfOutcomesGivesTheSameBitsInLanesAndOneByOne(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 19) int outcomes) {
    assertSameBits(RandomCases.of(seed, 1, outcomes), DaySolver::descend);
  }

  @Property(tries = 5, seed = "4")
  void soDoesTheSearchForBetterOptima(@ForAll long seed) {
    assertSameBits(RandomCases.of(seed, 1, 3), DaySolver::solve);
  }

  private static void assertSameBits(Case source, BiPredicate<DaySolver, RiverState> solve) {
    assertThat(Lanes.widest().width()).isGreaterThan(1);
    DaySolver together = Days.solved(source, Lanes.widest(), solve);
    DaySolver inTurn = Days.solved(source, Lanes.SCALAR, solve);
    assertThat(together.value()).isEqualTo(inTurn.value());
    assertThat(together.commitment()).isEqualTo(inTurn.commitment());
  }

  @ParameterizedTest
  @ValueSource(strings = {"columbia", "seven-forks"})
  void waterValuesAreTheSlopesOfTheValue(String river) {
    Case source = Case.read(Prerequisites.shared("cases/" + river + "/one-day.yaml"));
    Basin basin = new Basin(source);
    DaySolver solver = DayProblem.atNodes(basin, 0, null).newSolver(Lanes.widest(), 8);
    solver.expect(Days.scenarios(source));
    double[] water = Midnight.water(basin, basin.start());
    for (int lake = 0; lake < water.length; lake++) {
      double step = 0.001 * basin.lakes().get(lake).flowSize();
      assertThat(solver.solve(water)).isTrue();
      double slope = solver.waterValue(lake);
      double difference = valueAt(solver, water, lake, step) - valueAt(solver, water, lake, -step);
      assertThat(slope).isCloseTo(difference / (2 * step), withinPercentage(0.05));
    }
  }

  private static double valueAt(DaySolver solver, double[] water, int lake, double step) {
    double[] moved = water.clone();
    moved[lake] += step;
    assertThat(solver.solve(moved)).isTrue();
    return solver.value();
  }

  /** The optima are Ipopt's. The first descent ends below each of them. */
  @ParameterizedTest
  @CsvSource({"111, 354546.917", "240, 1241485.139"})
  void theSearchFindsTheBetterOfTwoLocalOptima(long seed, double optimum) {
    assertThat(Days.solved(RandomCases.of(seed, 1, 3)).value())
        .isGreaterThan(optimum - 1e-6 * Math.abs(optimum));
  }

  @Test
  void aLongFlatValleyIsFollowedToItsEnd() {
    Case source = RandomCases.of(8469, 1, 6);
    Basin basin = new Basin(source);
    DaySolver solver =
        DayProblem.toCommit(basin, Window.ofDay(basin, 0), null).newSolver(Lanes.widest(), 6);
    solver.expect(Days.scenarios(source));
    assertThat(solver.descend(basin.start())).isTrue();
  }

  @Test
  void releasesDoNotDependOnTheSizeOfMoney() {
    Plant plant =
        Days.lake().withTailwater(Curve.through(new double[] {0, 100}, new double[] {0, 30}));
    Case dear =
        Days.of(plant.withReservoir(Reservoir.of(50, 0, 100, EndValue.constant(1e7))))
            .withMarket(Market.at(Days.halves(20e3, 60e3)));
    double flow = Days.solved(Days.of(plant)).operation(0).plant(0, 20).turbineM3s();
    assertThat(flow).isBetween(1.0, 99.0);
    assertThat(Days.solved(dear).operation(0).plant(0, 20).turbineM3s())
        .isCloseTo(flow, within(1e-6));
  }
}
