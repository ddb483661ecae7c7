package org.forebay.studies.pumped;

import java.util.Optional;
import org.forebay.data.Plant;
import org.forebay.data.Series;
import org.forebay.studies.internal.input.Checks;

/**
 * A pumped-storage plant whose head does not change. Discharge is positive and pumping negative.
 *
 * @param mwhPerHm3 what the turbines make of water
 * @param pumpingFactor the energy to lift water over the energy that it gives back, 1 or more
 * @param simultaneous whether it can pump and generate in the same hour
 * @param reservoir without one, storage has no limits
 */
public record PumpedPlant(
    double mwhPerHm3,
    double pumpingFactor,
    double maxDischargeM3s,
    double maxPumpingM3s,
    boolean simultaneous,
    Optional<Storage> reservoir) {

  /** The upper reservoir. It cannot spill. */
  public record Storage(double minHm3, double maxHm3, double initialHm3, Series inflowM3s) {
    public Storage {
      Checks.nonNegative("min (hm3)", minHm3);
      Checks.require(
          maxHm3 >= minHm3 && Double.isFinite(maxHm3), "max (hm3)", maxHm3, "at least min");
      Checks.between("initial (hm3)", initialHm3, minHm3, maxHm3);
    }
  }

  public PumpedPlant {
    Checks.positive("energy_per_volume", mwhPerHm3);
    Checks.require(
        pumpingFactor >= 1 && Double.isFinite(pumpingFactor),
        "pumping_factor",
        pumpingFactor,
        "1 or more: one over the round-trip efficiency");
    Checks.positive("max_discharge", maxDischargeM3s);
    Checks.nonNegative("max_pumping", maxPumpingM3s);
  }

  /** Whole hours seldom fit a reservoir's limits. */
  PumpedCase.Bidding usualBidding() {
    return reservoir.isEmpty() ? PumpedCase.Bidding.WHOLE_HOURS : PumpedCase.Bidding.EXACT_VOLUME;
  }

  double fullDischargeHm3() {
    return maxDischargeM3s * Plant.HM3_PER_M3S_HOUR;
  }

  double fullPumpingHm3() {
    return maxPumpingM3s * Plant.HM3_PER_M3S_HOUR;
  }

  double pumpMwhPerHm3() {
    return pumpingFactor * mwhPerHm3;
  }

  /** The net energy of discharging one volume and pumping another. */
  double netMwh(double dischargedHm3, double pumpedHm3) {
    return mwhPerHm3 * dischargedHm3 - pumpMwhPerHm3() * pumpedHm3;
  }

  /** Volumes closer than this differ by rounding only. */
  double toleranceHm3() {
    return 1e-9 * (fullDischargeHm3() + fullPumpingHm3());
  }
}
