package org.forebay.data;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.forebay.data.Renewable.History;
import org.forebay.data.Renewable.Kind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The records refuse what the case reader refuses. */
class BuiltInCodeTest {
  private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
  private static final LocalDate JUNE = LocalDate.of(2024, 6, 1);
  private static final Horizon DAY = Horizon.of(OSLO, JUNE, 1);
  private static final Horizon TWO_DAYS = Horizon.of(OSLO, JUNE, 2);
  private static final Turbine TURBINE = Turbine.of(80, 100, 0.9);
  private static final Reservoir LAKE = Reservoir.of(50, 10, 100, EndValue.ZERO);
  private static final Plant PLANT = Plant.withLake("Upper", LAKE, Curve.constant(100), TURBINE);
  private static final Market MARKET = Market.at(is(50));
  private static final Case CASE = Case.of(River.of(PLANT), MARKET, DAY);
  private static final History WIND = History.of(Kind.WIND, days(1, 2));
  private static final Curve FALLING = Curve.through(new double[] {0, 9}, new double[] {20, 10});
  private static final WeatherState CALM =
      new WeatherState("calm", List.of(Outcome.of(1, new double[24], new double[] {1, 0})));

  @TestFactory
  Stream<DynamicTest> badWorksAreRefused() {
    return Stream.of(
        refused(
            "level of A falls from 20.0 to 10.0",
            () -> Plant.withLake("A", LAKE, FALLING, TURBINE)),
        refused("tailwater of Upper falls", () -> PLANT.withTailwater(FALLING)),
        refused("stands above", () -> River.of(PLANT.withTailwater(Curve.constant(101)))),
        refused("name is blank", () -> Plant.runOfRiver(" ", 10, TURBINE)),
        refused("not a finite point", () -> Plant.runOfRiver("A", NaN, TURBINE)),
        refused("is -1 hours", () -> PLANT.flowingInto("B", -1)),
        refused("is 9000 hours", () -> PLANT.flowingInto("B", 9000)),
        refused("inflow of Upper is not finite", () -> PLANT.withInflow(is(NaN))),
        refused(
            "inflow of Upper is not finite", () -> PLANT.withInflow(days(1, POSITIVE_INFINITY))),
        refused("above the maximum of 100.0", () -> LAKE.withInitial(101)),
        refused("below the minimum of 10.0", () -> Reservoir.of(9, 10, 100, EndValue.ZERO)),
        refused("above the maximum of 40.0", () -> LAKE.withBounds(days(1, 2), is(40))),
        refused("reservoir.initial is NaN", () -> LAKE.withInitial(NaN)),
        refused("reservoir.min is above", () -> LAKE.withBounds(is(60), is(40))),
        refused("reservoir.min is negative", () -> LAKE.withBounds(is(-1), is(60))),
        refused("reservoir.max is not finite", () -> LAKE.withBounds(is(0), Series.UNLIMITED)),
        refused("max_drawdown is negative", () -> LAKE.withMaxDrawdown(is(-1))),
        refused("max_flow is negative", () -> Turbine.of(-1, 1, 0.9)),
        refused("max_flow is not finite", () -> TURBINE.withMaxFlow(Series.UNLIMITED)),
        refused("max_power is not a number", () -> TURBINE.withMaxPower(is(NaN))),
        refused("efficiency", () -> Turbine.of(1, 1, 90)),
        refused("efficiency", () -> TURBINE.withEfficiency(Curve.constant(0))),
        refused("outflow.min is negative", () -> Outflow.FREE.withMin(is(-1))),
        refused("outflow.min is above", () -> Outflow.FREE.withMax(is(4)).withMin(is(5))),
        refused("min_spill is above", () -> Outflow.FREE.withMinSpill(is(5)).withMax(is(4))),
        refused("ramp is negative", () -> Outflow.FREE.withRamp(is(-POSITIVE_INFINITY))),
        refused("before_start is -1", () -> Outflow.FREE.withBeforeStart(-1)),
        refused("shortfall_cost is NaN", () -> Outflow.FREE.withShortfallCost(NaN)));
  }

  @TestFactory
  Stream<DynamicTest> badSurroundingsAreRefused() {
    return Stream.of(
        refused("price is not finite", () -> MARKET.withPrice(is(NaN))),
        refused("surplus_discount is -0.1", () -> MARKET.withSpreads(-0.1, 0)),
        refused("price_impact is Infinity", () -> MARKET.withPriceImpact(POSITIVE_INFINITY)),
        refused("No commitment", () -> MARKET.withCommitment(Market.Blocks.FLAT, 0, NaN)),
        refused("least commitment", () -> MARKET.withCommitment(Market.Blocks.FLAT, 2, 1)),
        refused("load is not finite", () -> CASE.withLoad(Series.UNLIMITED)),
        refused("not a currency", () -> CASE.withCurrency("euro")),
        refused("0 days", () -> CASE.withHorizon(JUNE, 0)),
        refused("not on Earth", () -> WIND.withSite(91, 0)),
        refused("not on Earth", () -> WIND.withSite(0, NaN)),
        refused("capacity is 0", () -> WIND.withCapacity(0)),
        refused("forecast is not finite", () -> WIND.withForecast(is(NaN))),
        refused(
            "no series",
            () ->
                new History(
                    Kind.WIND,
                    Optional.empty(),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    Optional.empty())),
        refused("[0.5, 0.4]", () -> Outcome.of(1, new double[24], new double[] {0.5, 0.4})),
        refused(
            "[NaN]",
            () ->
                new WeatherState("a", List.of(Outcome.of(NaN, new double[24], new double[] {1})))),
        refused("number 0 of 0", () -> new ScenarioChain(List.of(), 0)),
        refused("Two states", () -> new ScenarioChain(List.of(CALM, CALM), 0)));
  }

  @Test
  void aLimitThatVariesIsRefusedOnlyInAHorizonThatBreachesIt() {
    Outflow rules = Outflow.FREE.withMax(is(10)).withMin(days(5, 11));
    assertThat(rules.maxM3s().over(DAY)).containsOnly(10);
    assertThatThrownBy(() -> rules.maxM3s().over(TWO_DAYS))
        .hasMessageStartingWith("outflow.min is above outflow.max at 2024-06-02T00:00+02:00");
    assertThatThrownBy(() -> TURBINE.withMaxFlow(days(5, -1)).maxFlowM3s().over(TWO_DAYS))
        .hasMessageStartingWith("turbine.max_flow is negative at 2024-06-02");
  }

  @Test
  void aMinimumThatWasReplacedNoLongerCounts() {
    Outflow capped = Outflow.FREE.withMax(is(10));
    assertThat(capped.withMin(days(5, 11)).withMin(Series.ZERO)).isEqualTo(capped);
  }

  @Test
  void withersChangeOneThing() {
    Series forecast = days(3, 4);
    assertThat(WIND.withForecast(forecast).withCapacity(9).withSite(60, 10))
        .isEqualTo(
            new History(
                Kind.WIND,
                WIND.actualMw(),
                Optional.of(forecast),
                OptionalDouble.of(9),
                Optional.of(new Renewable.Site(60, 10))));
    assertThat(History.ofForecast(Kind.WIND, forecast).withActual(WIND.actualMw().orElseThrow()))
        .isEqualTo(WIND.withForecast(forecast));
    Plant fuller = PLANT.withReservoir(LAKE.withInitial(70));
    assertThat(CASE.river().withPlant(fuller).plant("Upper")).isSameAs(fuller);
    Case named = CASE.withName("Glomma").withCurrency("NOK");
    assertThat(named.name()).isEqualTo("Glomma");
    assertThat(named.unitOf(Dimension.PRICE).symbol()).isEqualTo("NOK/MWh");
  }

  @Test
  void aDailyValueFillsItsLocalDay() {
    LocalDate longDay = LocalDate.of(2024, 10, 27);
    Series flow = Series.daily(OSLO, longDay, 1, 2).scaled(10);
    assertThat(flow.over(Horizon.of(OSLO, longDay, 1))).hasSize(25).containsOnly(10);
    assertThat(flow.over(Horizon.of(OSLO, longDay.plusDays(1), 1))).containsOnly(20);
  }

  private static DynamicTest refused(String message, ThrowingCallable building) {
    return dynamicTest(
        message,
        () ->
            assertThatThrownBy(building)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }

  private static Series is(double value) {
    return Series.constant(value);
  }

  private static Series days(double... values) {
    return Series.daily(OSLO, JUNE, values);
  }
}
