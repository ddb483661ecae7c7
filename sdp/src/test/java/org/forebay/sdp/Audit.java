package org.forebay.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.data.Case;
import org.forebay.data.EndValue;
import org.forebay.data.Horizon;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import tech.tablesaw.api.Table;

/** Checks every path of a plan against its case, from the result tables alone. */
final class Audit {
  private static final double HM3 = 0.0036;

  /** As a share of a plant's greatest flow. */
  private static final double RELATIVE = 1e-5;

  private Audit() {}

  static void check(Plan plan) {
    assertThat(plan.unconverged()).as("unconverged").isZero();
    Case source = plan.source();
    Table schedule = plan.schedule();
    int plants = source.river().size();
    int hours = source.horizon().hours();
    assertThat(schedule.rowCount()).isEqualTo((plan.simulated().paths() + 1) * hours * plants);
    for (int first = 0; first < schedule.rowCount(); first += hours * plants) {
      checkPath(source, schedule.inRange(first, first + hours * plants));
    }
  }

  static void checkPath(Case source, Table path) {
    for (int plant = 0; plant < source.river().size(); plant++) {
      checkPlant(source, path, plant);
    }
  }

  static double[] column(Table schedule, String plant, String column) {
    return schedule
        .where(schedule.stringColumn("plant").isEqualTo(plant))
        .doubleColumn(column)
        .asDoubleArray();
  }

  private static double[] outflow(Table path, Plant plant) {
    double[] turbine = column(path, plant.name(), "turbine_m3s");
    double[] spill = column(path, plant.name(), "spill_m3s");
    return IntStream.range(0, spill.length).mapToDouble(t -> turbine[t] + spill[t]).toArray();
  }

  private static void checkPlant(Case source, Table path, int index) {
    Plant plant = source.river().plant(index);
    Horizon horizon = source.horizon();
    double[] inflow = plant.inflowM3s().over(horizon).clone();
    for (int i : source.river().above(index)) {
      Plant above = source.river().plant(i);
      double[] released = outflow(path, above);
      Arrays.setAll(
          inflow,
          t ->
              inflow[t]
                  + (t < above.travelHours()
                      ? above.outflow().beforeStartM3s().orElse(0)
                      : released[t - above.travelHours()]));
    }
    double[] out = outflow(path, plant);
    double[] spill = column(path, plant.name(), "spill_m3s");
    double[] storage = column(path, plant.name(), "storage_hm3");
    double[] power = column(path, plant.name(), "power_mw");
    double slack =
        RELATIVE
            * Math.max(
                Arrays.stream(inflow).max().orElseThrow(),
                plant.turbine().maxFlowM3s().at(horizon.instant(0)));
    Reservoir lake = plant.reservoir().orElse(Reservoir.of(0, 0, 0, EndValue.ZERO));
    Outflow rules = plant.outflow();
    double dawn = lake.initialHm3();
    for (int t = 0; t < out.length; t++) {
      Instant time = horizon.instant(t);
      double before = t == 0 ? lake.initialHm3() : storage[t - 1];
      dawn = horizon.clockHour(t) == 0 ? before : dawn;
      String where = plant.name() + " in hour " + t;
      assertThat((storage[t] - before) / HM3)
          .as("water of " + where)
          .isCloseTo(inflow[t] - out[t], within(slack));
      assertThat(storage[t])
          .as("storage of " + where)
          .isBetween(lake.minHm3().at(time) - HM3 * slack, lake.maxHm3().at(time) + HM3 * slack);
      assertThat(out[t])
          .as("outflow of " + where)
          .isBetween(
              (rules.shortfallCostPerHm3().isPresent() ? 0 : rules.minM3s().at(time)) - slack,
              rules.maxM3s().at(time) + slack);
      assertThat(spill[t])
          .as("spill of " + where)
          .isGreaterThan(rules.minSpillM3s().at(time) - slack);
      assertThat(out[t] - spill[t])
          .as("turbine of " + where)
          .isBetween(-slack, plant.turbine().maxFlowM3s().at(time) + slack);
      assertThat(power[t])
          .as("power of " + where)
          .isLessThanOrEqualTo((1 + RELATIVE) * plant.turbine().maxPowerMw().at(time));
      assertThat(Math.abs(out[t] - (t == 0 ? rules.beforeStartM3s().orElse(out[0]) : out[t - 1])))
          .as("ramp of " + where)
          .isLessThanOrEqualTo(rules.rampM3s().at(time) + slack);
      assertThat(plant.level().at(dawn) - plant.level().at(storage[t]))
          .as("drawdown of " + where)
          .isLessThanOrEqualTo(lake.maxDrawdownM().at(time) + 1e-4);
    }
  }
}
