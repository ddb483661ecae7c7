package org.forebay.nlp.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Flows;
import org.forebay.nlp.internal.hydro.RiverState;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.Solver;

/**
 * The releases of some hours and all that follows from them. Flows are cleared of the solver's
 * tolerance; power and cash are then worked out from the flows, not taken from the solver.
 */
public final class Operation {
  /** A flow within this share of its size from a bound is put on the bound. */
  private static final double SNAP = 1e-6;

  /** One plant in one hour. */
  public record PlantHour(
      double turbineM3s, double spillM3s, double storageHm3, double powerMw, double shortfallM3s) {}

  /**
   * The market in one hour.
   *
   * @param shortfallCost what priced minimum flows cost, which is no part of the cash
   */
  public record MarketHour(
      double commitmentMw,
      double renewableMw,
      double imbalanceMw,
      double cash,
      double shortfallCost) {}

  private final int from;
  private final PlantHour[][] plants;
  private final MarketHour[] market;
  private final RiverState end;

  Operation(DayProblem problem, Solver solver, int outcome, int until) {
    Flows flows = problem.flows;
    Basin basin = flows.basin();
    from = flows.window().from();
    ToDoubleFunction<Expression> solution = expression -> solver.value(expression, outcome);
    plants =
        basin.sites().stream()
            .map(site -> hoursOf(site, flows, solution, until))
            .toArray(PlantHour[][]::new);
    double[] commitment = problem.trade.commitment(solver);
    market = new MarketHour[until - from];
    for (int t = 0; t < market.length; t++) {
      double renewable = problem.trade.renewable(solver, outcome, t);
      double imbalance = renewable - basin.load(from + t) - commitment[t];
      double shortfallCost = 0;
      for (Site site : basin.sites()) {
        PlantHour hour = plants[site.index()][t];
        imbalance += hour.powerMw();
        shortfallCost +=
            hour.shortfallM3s()
                * Plant.HM3_PER_M3S_HOUR
                * site.plant().outflow().shortfallCostPerHm3().orElse(0);
      }
      double cash = basin.market().cash(basin.price(from + t), commitment[t], imbalance);
      market[t] = new MarketHour(commitment[t], renewable, imbalance, cash, shortfallCost);
    }
    end = stateAt(until, flows, solution);
  }

  private PlantHour[] hoursOf(
      Site site, Flows flows, ToDoubleFunction<Expression> solution, int until) {
    PlantHour[] hours = new PlantHour[until - from];
    double snap = SNAP * site.flowSize();
    double before = solution.applyAsDouble(flows.storage(site, from - 1));
    for (int hour = from; hour < until; hour++) {
      double outflow = solution.applyAsDouble(flows.outflow(site, hour));
      outflow = outflow < snap ? 0 : outflow;
      outflow = Math.abs(outflow - site.maxTurbine(hour)) < snap ? site.maxTurbine(hour) : outflow;
      double turbine =
          onBounds(
              solution.applyAsDouble(flows.turbine(site, hour)),
              0,
              Math.min(outflow, site.maxTurbine(hour)),
              snap);
      double spill = outflow - turbine < snap ? 0 : outflow - turbine;
      // Storage is only ever moved inwards, since the next day starts from it.
      double storage = solution.applyAsDouble(flows.storage(site, hour));
      double inside = Math.min(Math.max(storage, site.minStorage(hour)), site.maxStorage(hour));
      storage = Math.abs(inside - storage) < snap * Plant.HM3_PER_M3S_HOUR ? inside : storage;
      double shortfall =
          site.plant().outflow().minM3s().at(flows.basin().horizon().instant(hour)) - outflow;
      hours[hour - from] =
          new PlantHour(
              turbine,
              spill,
              storage,
              site.plant().powerMw((before + storage) / 2, turbine, spill),
              shortfall < snap ? 0 : shortfall);
      before = storage;
    }
    return hours;
  }

  private static double onBounds(double flow, double least, double most, double snap) {
    if (flow < least + snap) {
      return least;
    }
    return flow > most - snap ? most : flow;
  }

  private RiverState stateAt(int until, Flows flows, ToDoubleFunction<Expression> solution) {
    Basin basin = flows.basin();
    int dawn = until < basin.horizon().hours() ? basin.dawnOf(until) : until;
    double[] storage = new double[plants.length];
    double[] dawnStorage = new double[plants.length];
    double[][] recent = new double[plants.length][];
    for (Site site : basin.sites()) {
      int i = site.index();
      storage[i] = plant(i, until - 1).storageHm3();
      dawnStorage[i] =
          dawn > from
              ? plant(i, dawn - 1).storageHm3()
              : solution.applyAsDouble(flows.start().dawnStorage(site));
      recent[i] = new double[site.memoryHours()];
      Arrays.setAll(
          recent[i], k -> Math.max(0, solution.applyAsDouble(flows.outflow(site, until - 1 - k))));
    }
    return new RiverState(storage, dawnStorage, recent);
  }

  /** The first hour, counted from the start of the horizon like all others here. */
  public int from() {
    return from;
  }

  public int until() {
    return from + market.length;
  }

  public PlantHour plant(int plant, int hour) {
    return plants[plant][hour - from];
  }

  public MarketHour market(int hour) {
    return market[hour - from];
  }

  /** The cash of all the hours, less what priced shortfalls cost. */
  public double earnings() {
    return Arrays.stream(market).mapToDouble(hour -> hour.cash() - hour.shortfallCost()).sum();
  }

  public RiverState end() {
    return end;
  }
}
