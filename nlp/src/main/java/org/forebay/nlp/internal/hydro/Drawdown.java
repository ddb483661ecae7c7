package org.forebay.nlp.internal.hydro;

import java.util.HashMap;
import java.util.Map;
import org.forebay.data.Curve;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.Term;

/** The level stays within a set distance below where it stood at the start of the local day. */
final class Drawdown implements Rule {
  private static final Setting MAX =
      new Setting(
          "reservoir.max_drawdown",
          "daily limit on drawdown",
          true,
          "raise reservoir.max_drawdown",
          2);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    Curve curve = site.plant().level();
    if (!site.stores() || curve.isConstant()) {
      return;
    }
    double[] most = limits.read(site.plant().reservoir().orElseThrow().maxDrawdownM());
    double[] storages = curve.xs();
    double[] levels = curve.ys();
    int last = levels.length - 1;
    double hm3PerMetre = (storages[last] - storages[0]) / (levels[last] - levels[0]);
    Term level = UnaryTerm.of(curve);
    Map<Integer, Expression> dawnLevels = new HashMap<>();
    for (int hour : limits.hours(site)) {
      if (Double.isFinite(most[hour])) {
        Expression atDawn =
            dawnLevels.computeIfAbsent(
                flows.basin().dawnOf(hour),
                dawn -> limits.term(level, storageAt(dawn, site, flows)));
        Expression spare =
            limits.term(level, flows.storage(site, hour)).minus(atDawn).plus(most[hour]);
        limits.keepVolume(MAX, site, hour, spare.times(hm3PerMetre));
      }
    }
  }

  private static Expression storageAt(int dawn, Site site, Flows flows) {
    return dawn <= flows.window().from()
        ? flows.start().dawnStorage(site)
        : flows.storage(site, dawn - 1);
  }
}
