package org.forebay.data;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;

/**
 * A river, the power system around it and the days to plan.
 *
 * @param market empty for a river that only serves a load
 */
public record Case(
    String name,
    ZoneId zone,
    String currency,
    LocalDate start,
    int days,
    River river,
    Series loadMw,
    Optional<Market> market,
    Optional<Renewable> renewable,
    Provenance provenance) {

  /** A river that sells into a market, with no load and no renewable so far. */
  public static Case of(River river, Market market, Horizon horizon) {
    return new Case(
        "Unnamed case",
        horizon.zone(),
        "",
        horizon.date(0),
        horizon.days(),
        river,
        Series.ZERO,
        Optional.of(market),
        Optional.empty(),
        Provenance.NONE);
  }

  public Horizon horizon() {
    return Horizon.of(zone, start, days);
  }

  public Case withHorizon(LocalDate firstDay, int dayCount) {
    return new Case(
        name, zone, currency, firstDay, dayCount, river, loadMw, market, renewable, provenance);
  }

  public Case withRiver(River plants) {
    return new Case(
        name, zone, currency, start, days, plants, loadMw, market, renewable, provenance);
  }

  public Case withLoad(Series mw) {
    return new Case(name, zone, currency, start, days, river, mw, market, renewable, provenance);
  }

  public Case withMarket(Market terms) {
    return new Case(
        name,
        zone,
        currency,
        start,
        days,
        river,
        loadMw,
        Optional.of(terms),
        renewable,
        provenance);
  }

  public Case withRenewable(Renewable source) {
    return new Case(
        name, zone, currency, start, days, river, loadMw, market, Optional.of(source), provenance);
  }
}
