package org.forebay.sdp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.data.Curve;
import org.forebay.data.Horizon;
import org.forebay.data.Outflow;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.Operation.PlantHour;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Site;
import org.forebay.sdp.BindingLimit;

/** Counts the hours in which paths are at each limit, or beyond one that has a price. */
public final class BindingLimits {
  /** A limit is reached within this share of the plant's greatest flow, or of an hour of it. */
  private static final double NEAR = 1e-3;

  private interface Reached {
    boolean at(Trajectory day, int hour);
  }

  private final Horizon horizon;
  private final List<Trajectory> paths;
  private final List<BindingLimit> found = new ArrayList<>();

  private BindingLimits(Horizon horizon, List<Trajectory> paths) {
    this.horizon = horizon;
    this.paths = paths;
  }

  public static List<BindingLimit> of(Basin basin, List<Trajectory> paths) {
    BindingLimits limits = new BindingLimits(basin.horizon(), paths);
    for (Site site : basin.sites()) {
      if (site.stores()) {
        limits.ofReservoir(site);
      }
      limits.ofTurbine(site);
      limits.ofOutflow(site);
    }
    limits.ofMarket(basin);
    return List.copyOf(limits.found);
  }

  private void ofReservoir(Site site) {
    double near = NEAR * site.flowSize() * Plant.HM3_PER_M3S_HOUR;
    count(site, "reservoir.min", (day, t) -> storage(site, day, t) < site.minStorage(t) + near);
    count(site, "reservoir.max", (day, t) -> storage(site, day, t) > site.maxStorage(t) - near);
    Curve level = site.plant().level();
    double[] most = site.plant().reservoir().orElseThrow().maxDrawdownM().over(horizon);
    count(
        site,
        "reservoir.max_drawdown",
        (day, t) ->
            Double.isFinite(most[t])
                && level.at(dawnStorage(site, day)) - level.at(storage(site, day, t) - near)
                    > most[t]);
  }

  private void ofTurbine(Site site) {
    double near = NEAR * site.flowSize();
    count(
        site,
        "turbine.max_flow",
        (day, t) ->
            site.maxPower(t) > 0 && at(site, day, t).turbineM3s() > site.maxTurbine(t) - near);
    count(
        site,
        "turbine.max_power",
        (day, t) -> at(site, day, t).powerMw() >= (1 - NEAR) * site.maxPower(t));
  }

  private void ofOutflow(Site site) {
    double near = NEAR * site.flowSize();
    Outflow rules = site.plant().outflow();
    double[] least = rules.minM3s().over(horizon);
    double[] spill = rules.minSpillM3s().over(horizon);
    double[] ramp = rules.rampM3s().over(horizon);
    count(site, "outflow.min", (day, t) -> least[t] > 0 && outflow(site, day, t) < least[t] + near);
    count(site, "outflow.max", (day, t) -> outflow(site, day, t) > site.mostOutflow(t) - near);
    count(
        site,
        "outflow.ramp",
        (day, t) -> Math.abs(outflow(site, day, t) - outflow(site, day, t - 1)) > ramp[t] - near);
    count(
        site,
        "outflow.min_spill",
        (day, t) -> spill[t] > 0 && at(site, day, t).spillM3s() < spill[t] + near);
  }

  private void ofMarket(Basin basin) {
    double near = NEAR * basin.capacityMw();
    count(
        Optional.empty(),
        "market.commitment.min",
        (day, t) ->
            day.lastDay().market(t).commitmentMw() < basin.market().minCommitmentMw() + near);
    count(
        Optional.empty(),
        "market.commitment.max",
        (day, t) ->
            day.lastDay().market(t).commitmentMw() > basin.market().maxCommitmentMw() - near);
  }

  private void count(Site site, String setting, Reached reached) {
    count(Optional.of(site.plant().name()), setting, reached);
  }

  private void count(Optional<String> plant, String setting, Reached reached) {
    double[] hours = new double[horizon.days()];
    for (Trajectory path : paths) {
      int number = hours.length - 1;
      for (Trajectory day = path; day != null; day = day.before(), number--) {
        for (int hour = day.lastDay().from(); hour < day.lastDay().until(); hour++) {
          hours[number] += reached.at(day, hour) ? 1 : 0;
        }
      }
    }
    List<Double> shares =
        IntStream.range(0, hours.length)
            .mapToObj(day -> hours[day] / horizon.hoursIn(day) / paths.size())
            .toList();
    if (shares.stream().anyMatch(share -> share > 0)) {
      found.add(new BindingLimit(plant, setting, shares));
    }
  }

  private static PlantHour at(Site site, Trajectory day, int hour) {
    return day.lastDay().plant(site.index(), hour);
  }

  private static double storage(Site site, Trajectory day, int hour) {
    return at(site, day, hour).storageHm3();
  }

  private static double dawnStorage(Site site, Trajectory day) {
    Trajectory before = day.before();
    return before == null ? site.initialStorage() : before.lastDay().end().storage(site.index());
  }

  /** Also for the hour before the day, and NaN if that is not known. */
  private static double outflow(Site site, Trajectory day, int hour) {
    Trajectory holder = hour < day.lastDay().from() ? day.before() : day;
    if (holder == null) {
      return site.plant().outflow().beforeStartM3s().orElse(Double.NaN);
    }
    PlantHour flows = at(site, holder, hour);
    return flows.turbineM3s() + flows.spillM3s();
  }
}
