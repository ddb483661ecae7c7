package org.forebay.nlp.internal.hydro;

import java.util.function.Supplier;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;
import org.forebay.nlp.internal.ipm.Solver;

/** The unknowns of every plant over a window, and the flows, storages and power that follow. */
public final class Flows {
  private static final double HM3 = Plant.HM3_PER_M3S_HOUR;

  private final Basin basin;
  private final Window window;
  private final Start start;
  private final Site[] upstreamFirst;

  // By plant, then hour of the window.
  private final Expression[][] released;
  private final Expression[][] arriving;
  private final Expression[][] outflow;
  private final Expression[][] storage;
  private final Expression[][] turbine;
  private final Expression[][] power;

  /** The releases of the first {@code sharedHours} are chosen before the outcome is known. */
  public Flows(Basin basin, Window window, Start start, ProgramBuilder program, int sharedHours) {
    this.basin = basin;
    this.window = window;
    this.start = start;
    upstreamFirst = basin.upstreamFirst().toArray(Site[]::new);
    int plants = upstreamFirst.length;
    int hours = window.waterUntil() - window.from();
    released = new Expression[plants][hours];
    arriving = new Expression[plants][hours];
    outflow = new Expression[plants][hours];
    storage = new Expression[plants][hours];
    turbine = new Expression[plants][hours];
    power = new Expression[plants][hours];
    PowerTerm[] terms =
        basin.sites().stream().map(site -> new PowerTerm(site.plant())).toArray(PowerTerm[]::new);
    for (int t = 0; t < hours; t++) {
      int hour = window.from() + t;
      for (Site site : upstreamFirst) {
        int i = site.index();
        Supplier<Expression> unknown =
            t < sharedHours
                ? () -> program.shared(site.flowSize())
                : () -> program.local(site.flowSize());
        addWater(site, t, unknown);
        turbine[i][t] = Expression.ZERO;
        power[i][t] = Expression.ZERO;
        if (generates(site, hour)) {
          turbine[i][t] = unknown.get();
          Expression meanStorage = storage(site, hour - 1).plus(storage[i][t]).times(0.5);
          power[i][t] = terms[i].applyTo(program, turbine[i][t], outflow[i][t], meanStorage);
        }
      }
    }
  }

  private void addWater(Site site, int t, Supplier<Expression> unknown) {
    int i = site.index();
    int hour = window.from() + t;
    arriving[i][t] = Expression.constant(site.inflow(hour));
    for (Site above : site.above()) {
      arriving[i][t] = arriving[i][t].plus(outflow(above, hour - above.travelHours()));
    }
    if (site.stores()) {
      released[i][t] = unknown.get();
      outflow[i][t] = t == 0 ? released[i][t] : released[i][t].minus(released[i][t - 1]);
    } else {
      outflow[i][t] = arriving[i][t];
    }
    storage[i][t] = storage(site, hour - 1).plus(HM3, arriving[i][t].minus(outflow[i][t]));
  }

  public Basin basin() {
    return basin;
  }

  public Window window() {
    return window;
  }

  public Start start() {
    return start;
  }

  /** Whether the turbines can run in an hour, and their power counts. */
  boolean generates(Site site, int hour) {
    return hour < window.until() && site.maxTurbine(hour) > 0;
  }

  /** Turbine flow plus spill. The hour may lie before the window. */
  public Expression outflow(Site site, int hour) {
    return hour < window.from()
        ? start.outflowAgo(site, window.from() - hour)
        : outflow[site.index()][hour - window.from()];
  }

  /** The storage at the end of an hour, which may be the one before the window. */
  public Expression storage(Site site, int hour) {
    return hour < window.from() ? start.storage(site) : storage[site.index()][hour - window.from()];
  }

  public Expression turbine(Site site, int hour) {
    return turbine[site.index()][hour - window.from()];
  }

  public Expression spill(Site site, int hour) {
    return outflow(site, hour).minus(turbine(site, hour));
  }

  public Expression power(Site site, int hour) {
    return power[site.index()][hour - window.from()];
  }

  /** The hm3 that have left a site before this hour and not yet reached the next plant. */
  public Expression underWayFrom(Site site, int hour) {
    Expression volume = Expression.ZERO;
    for (int ago = 1; ago <= site.travelHours(); ago++) {
      volume = volume.plus(HM3, outflow(site, hour - ago));
    }
    return volume;
  }

  /** A lake's water, as {@link Midnight} defines it, when this hour begins. */
  public Expression water(Site lake, int hour) {
    return Midnight.feeders(lake).stream()
        .map(feeder -> underWayFrom(feeder, hour))
        .reduce(storage(lake, hour - 1), Expression::plus);
  }

  /** Guesses that every lake runs its turbines at half flow, for as long as its bounds allow. */
  public void guess(Solver solver) {
    for (Site site : upstreamFirst) {
      int i = site.index();
      double stored = solver.valueAtGuess(start.storage(site));
      double total = 0;
      for (int t = 0; t < outflow[i].length; t++) {
        int hour = window.from() + t;
        double flow = solver.valueAtGuess(arriving[i][t]);
        if (site.stores()) {
          stored += HM3 * flow;
          flow =
              Math.min(
                  Math.max(site.maxTurbine(hour) / 2, site.leastOutflow(hour)),
                  site.mostOutflow(hour));
          flow = Math.min(flow, (stored - site.minStorage(hour)) / HM3);
          flow = Math.max(flow, (stored - site.maxStorage(hour)) / HM3);
          stored -= HM3 * flow;
          total += flow;
          solver.guess(released[i][t], total);
        }
        if (generates(site, hour)) {
          solver.guess(turbine[i][t], Math.max(0, 0.9 * Math.min(flow, site.maxTurbine(hour))));
        }
      }
    }
  }
}
