package org.forebay.nlp.internal.hydro;

import java.util.List;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;

/** A start from a node of the recursion, which knows only each lake's water at {@link Midnight}. */
public final class NodeStart implements Start {
  private final Expression[] water;
  private final Expression[] storage;
  private final Expression[] outflow;

  public NodeStart(Basin basin, ProgramBuilder program, int hour) {
    Midnight midnight = new Midnight(basin, hour);
    storage =
        basin.sites().stream()
            .map(site -> Expression.constant(site.initialStorage()))
            .toArray(Expression[]::new);
    outflow =
        basin.sites().stream()
            .map(site -> Expression.constant(midnight.usualOutflow(site)))
            .toArray(Expression[]::new);
    List<Site> lakes = basin.lakes();
    water = new Expression[lakes.size()];
    for (int k = 0; k < water.length; k++) {
      Site lake = lakes.get(k);
      water[k] = program.parameter();
      storage[lake.index()] = water[k];
      for (Site feeder : Midnight.feeders(lake)) {
        outflow[feeder.index()] = midnight.assumedOutflow(feeder, lake, water[k]);
        storage[lake.index()] = storage[lake.index()].minus(underWayFrom(feeder));
      }
    }
    PassingWater.debit(basin, hour, program);
  }

  /** The parameter for the k-th lake's water. */
  public Expression water(int k) {
    return water[k];
  }

  @Override
  public Expression storage(Site site) {
    return storage[site.index()];
  }

  @Override
  public Expression dawnStorage(Site site) {
    return storage(site);
  }

  @Override
  public Expression outflowAgo(Site site, int hours) {
    return outflow[site.index()];
  }

  @Override
  public int assumedHours(Site site) {
    return PassingWater.hours(site);
  }

  @Override
  public boolean knowsLastOutflow(Site site) {
    return false;
  }

  private Expression underWayFrom(Site site) {
    return outflow[site.index()].times(Plant.HM3_PER_M3S_HOUR * site.travelHours());
  }
}
