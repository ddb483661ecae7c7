package org.forebay.nlp.internal.hydro;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;

/**
 * Water that is under way at midnight to plants that store nothing. They must pass it as it comes,
 * so what it earns there is settled by the day that released it. That day is credited with it, and
 * the next day's nodes, which assume a usual flow, are debited with the same.
 */
final class PassingWater {
  private PassingWater() {}

  /** For how many hours after midnight a site's outflow depends on the day before. */
  static int hours(Site site) {
    return site.stores()
        ? 0
        : site.above().stream()
            .mapToInt(above -> above.travelHours() + hours(above))
            .max()
            .orElse(0);
  }

  /** The same for the whole river. */
  static int hours(Basin basin) {
    return basin.sites().stream().mapToInt(PassingWater::hours).max().orElseThrow();
  }

  /** Credits the end of a window. */
  static void credit(Flows flows, ProgramBuilder program) {
    Basin basin = flows.basin();
    int midnight = flows.window().until();
    for (Site site : basin.sites()) {
      for (int hour : hoursAfter(basin, site, midnight)) {
        double rate = cashPerM3s(basin, site, hour);
        if (rate > 0) {
          Expression flow =
              outflow(site, hour, midnight, flows::outflow, new Midnight(basin, midnight));
          program.addCost(flow.times(-rate));
          program.require(flow.times(-1).plus(usableFlow(site, hour)), site.flowSize(), rate);
        }
      }
    }
  }

  /** Debits a node at this midnight. */
  static void debit(Basin basin, int midnight, ProgramBuilder program) {
    Midnight assumed = new Midnight(basin, midnight);
    for (Site site : basin.sites()) {
      for (int hour : hoursAfter(basin, site, midnight)) {
        double flow =
            outflow(
                    site,
                    hour,
                    midnight,
                    (above, before) -> Expression.constant(assumed.usualOutflow(above)),
                    assumed)
                .constant();
        program.addCost(
            Expression.constant(
                cashPerM3s(basin, site, hour) * Math.min(flow, usableFlow(site, hour))));
      }
    }
  }

  private static int[] hoursAfter(Basin basin, Site site, int midnight) {
    return IntStream.range(midnight, Math.min(midnight + hours(site), basin.horizon().hours()))
        .toArray();
  }

  private static double cashPerM3s(Basin basin, Site site, int hour) {
    double flow = usableFlow(site, hour);
    double mw = site.plant().powerMw(site.initialStorage(), flow, 0);
    return mw > 0 ? Math.max(basin.price(hour), 0) * mw / flow : 0;
  }

  private static double usableFlow(Site site, int hour) {
    return site.mwPerM3s() > 0
        ? Math.min(site.maxTurbine(hour), site.maxPower(hour) / site.mwPerM3s())
        : 0;
  }

  /** Lakes have not yet chosen their releases after midnight, and are taken to make usual ones. */
  private static Expression outflow(
      Site site,
      int hour,
      int midnight,
      BiFunction<Site, Integer, Expression> past,
      Midnight assumed) {
    if (hour < midnight) {
      return past.apply(site, hour);
    }
    if (site.stores()) {
      return Expression.constant(assumed.usualOutflow(site));
    }
    return site.above().stream()
        .map(above -> outflow(above, hour - above.travelHours(), midnight, past, assumed))
        .reduce(Expression.constant(site.inflow(hour)), Expression::plus);
  }
}
