package org.forebay.studies.windhydro;

import org.forebay.studies.internal.input.Checks;

/**
 * A wind farm whose output can be pumped into a reservoir and recovered by a turbine.
 *
 * @param pumpCostPerMwh money for each MWh that the pump consumes
 */
public record WindHydroPlant(
    Farm farm, Storage storage, Machine pump, Machine turbine, double pumpCostPerMwh) {

  /** The limits on the wind power that is used, whether delivered or pumped. */
  public record Farm(double minMw, double capacityMw) {
    public Farm {
      Checks.positive("capacity", capacityMw);
      Checks.between("min_power (MW)", minMw, 0, capacityMw);
    }
  }

  /** The reservoir, as the energy of its water. */
  public record Storage(double capacityMwh, double initialMwh, double finalMwh) {
    public Storage {
      Checks.nonNegative("capacity", capacityMwh);
      Checks.between("initial (MWh)", initialMwh, 0, capacityMwh);
      Checks.between("final (MWh)", finalMwh, 0, capacityMwh);
    }
  }

  /** A pump or turbine. The least power holds in every hour. */
  public record Machine(double minMw, double maxMw, double efficiency) {
    public Machine {
      Checks.nonNegative("max_power", maxMw);
      Checks.between("min_power (MW)", minMw, 0, maxMw);
      Checks.require(
          efficiency > 0 && efficiency <= 1, "efficiency", efficiency, "above 0 and at most 1");
    }
  }

  public WindHydroPlant {
    Checks.nonNegative("cost", pumpCostPerMwh);
  }

  /** The rise of storage in an hour, by (4). */
  double storedMwh(double pumpMw, double turbineMw) {
    return pump.efficiency() * pumpMw - turbineMw / turbine.efficiency();
  }
}
