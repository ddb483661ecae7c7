package org.forebay.studies.dispatch;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.forebay.data.Dimension;
import org.forebay.data.Horizon;
import org.forebay.data.InputException;
import org.forebay.data.Plant;
import org.forebay.data.Quantity;
import org.forebay.data.Reservoir;
import org.forebay.data.Unit;
import org.forebay.studies.internal.input.Checks;

/** Turns the volume or level at which a lake must end into hm3. */
final class EndStorage {
  private EndStorage() {}

  /**
   * The storage that a quantity stands for.
   *
   * @throws InputException if the lake may not hold it in the last hour
   */
  static double hm3(Plant plant, Quantity end, Horizon horizon) {
    Reservoir lake =
        plant
            .reservoir()
            .orElseThrow(
                () ->
                    new InputException(
                        plant.name() + " stores nothing.", "Give it no end storage."));
    boolean isLevel = end.unit().dimension() == Dimension.LENGTH;
    if (isLevel && plant.level().isConstant()) {
      throw new InputException(
          "The level of " + plant.name() + " does not tell its storage.",
          "Give its end storage as a volume.");
    }
    DoubleUnaryOperator gauge = isLevel ? plant.level()::at : hm3 -> hm3;
    double least = lake.minHm3().over(horizon)[horizon.hours() - 1];
    double most = lake.maxHm3().over(horizon)[horizon.hours() - 1];
    double low = gauge.applyAsDouble(least);
    double high = gauge.applyAsDouble(most);
    double reading = Math.max(low, Math.min(high, end.internal()));
    Unit unit = end.unit();
    if (!(Math.abs(reading - end.internal()) <= 1e-9 * Math.abs(reading))) {
      throw new InputException(
          plant.name() + " cannot end at " + Checks.text(end.value()) + " " + unit + ".",
          "Give a "
              + (isLevel ? "level" : "storage")
              + " from "
              + Checks.text(unit.fromInternal(low))
              + " to "
              + Checks.text(unit.fromInternal(high))
              + " "
              + unit
              + ".");
    }
    if (!isLevel) {
      return reading;
    }
    return low == high
        ? least
        : UnivariateSolverUtils.solve(hm3 -> plant.level().at(hm3) - reading, least, most, 1e-9);
  }
}
