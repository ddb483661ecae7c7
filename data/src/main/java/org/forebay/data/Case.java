package org.forebay.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.forebay.data.internal.cases.CaseFile;
import org.forebay.data.internal.text.Limits;

/**
 * A river, the power system around it and the days to plan.
 *
 * @param name the title of reports
 * @param zone whose calendar days are planned
 * @param currency three capitals such as EUR, or empty
 * @param start the first day
 * @param loadMw what is served before any power is sold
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

  public Case {
    if (!currency.matches("([A-Z]{3})?")) {
      throw new InputException(
          "\"" + currency + "\" is not a currency.", "Use three capitals, such as USD.");
    }
    Require.finite("load", loadMw);
    if (days < 1) {
      throw new InputException(
          "A horizon of " + days + " days is empty.", "Give at least one day.");
    }
    if (days > Limits.PLANNED_DAYS) {
      throw new InputException(
          "A plan of " + days + " days is too long.",
          "Give at most " + Limits.PLANNED_DAYS + " days.");
    }
  }

  /**
   * Reads a case file and the files that it names. A gap in a series is no error until a horizon
   * needs that hour.
   *
   * @throws InputException with the file, line, cause and remedy
   */
  public static Case read(Path file) {
    return read(file, Progress.SILENT);
  }

  /** Reads a case file, and warns of settings that are allowed but look like mistakes. */
  public static Case read(Path file, Progress progress) {
    return CaseFile.read(file, progress);
  }

  /** A river that sells into a market, with no load and no renewable so far. */
  public static Case of(River river, Market market, Horizon horizon) {
    return of(river, horizon).withMarket(market);
  }

  /** A river with no market, load or renewable so far. */
  public static Case of(River river, Horizon horizon) {
    return new Case(
        "Unnamed case",
        horizon.zone(),
        "",
        horizon.date(0),
        horizon.days(),
        river,
        Series.ZERO,
        Optional.empty(),
        Optional.empty(),
        Provenance.NONE);
  }

  /** The hours to plan. */
  public Horizon horizon() {
    return Horizon.of(zone, start, days);
  }

  /** The unit in which the case gives a dimension, or else the internal one. For reports. */
  public Unit unitOf(Dimension dimension) {
    return provenance
        .unitOf(dimension)
        .filter(unit -> unit.currency().isEmpty() || unit.currency().equals(currency))
        .orElse(dimension.internalUnit(currency));
  }

  public Case withName(String title) {
    return new Case(
        title, zone, currency, start, days, river, loadMw, market, renewable, provenance);
  }

  /** Names the money, such as EUR. No amount is converted. */
  public Case withCurrency(String code) {
    return new Case(name, zone, code, start, days, river, loadMw, market, renewable, provenance);
  }

  /** The same case on other days. The lakes start as full as before. */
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
