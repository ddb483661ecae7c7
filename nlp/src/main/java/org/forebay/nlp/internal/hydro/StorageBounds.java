package org.forebay.nlp.internal.hydro;

import org.forebay.nlp.internal.ipm.Expression;

/** The storage at the end of each hour lies between its bounds. */
final class StorageBounds implements Rule {
  private static final Setting MIN =
      new Setting("reservoir.min", "minimum storage", true, "lower reservoir.min", 2);
  private static final Setting MAX =
      new Setting("reservoir.max", "maximum storage", false, "raise reservoir.max", 2);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    if (!site.stores()) {
      return;
    }
    for (int hour : limits.hours(site)) {
      Expression storage = flows.storage(site, hour);
      limits.keepVolume(MIN, site, hour, storage.plus(-site.minStorage(hour)));
      limits.keepVolume(MAX, site, hour, storage.times(-1).plus(site.maxStorage(hour)));
    }
  }
}
