package org.forebay.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The simple units, and the ways in which a slash joins them. */
final class UnitSymbols {
  private static final int LONGEST = 40;
  private static final double FOOT_M = 0.3048;
  private static final double CUBIC_FOOT_M3 = 0.028316846592;
  private static final double KAF_HM3 = 1.23348183754752;
  private static final Map<String, String> SIGNS = Map.of("$", "USD", "€", "EUR", "£", "GBP");
  private static final Map<String, Unit> SIMPLE = new HashMap<>();

  static {
    define(Dimension.FLOW, 1, "m3/s", "cms", "cumec", "cumecs");
    define(Dimension.FLOW, CUBIC_FOOT_M3, "cfs", "ft3/s");
    define(Dimension.FLOW, 1e3 * CUBIC_FOOT_M3, "kcfs");
    define(Dimension.VOLUME, 1, "hm3", "mcm", "mm3", "gl");
    define(Dimension.VOLUME, 1e3, "km3");
    define(Dimension.VOLUME, 1e-3, "dam3", "ml");
    define(Dimension.VOLUME, 1e-6, "m3");
    define(Dimension.VOLUME, 1e-9, "l");
    define(Dimension.VOLUME, 1e-6 * CUBIC_FOOT_M3, "ft3");
    define(Dimension.VOLUME, 1e-3 * KAF_HM3, "af", "acre-ft", "acre-feet", "ac-ft");
    define(Dimension.VOLUME, KAF_HM3, "kaf", "taf");
    define(Dimension.VOLUME, 1e3 * KAF_HM3, "maf");
    define(Dimension.VOLUME, 86.4 * CUBIC_FOOT_M3, "ksfd");
    define(Dimension.LENGTH, 1, "m");
    define(Dimension.LENGTH, 0.01, "cm");
    define(Dimension.LENGTH, FOOT_M, "ft", "feet");
    define(Dimension.POWER, 1e-6, "w");
    define(Dimension.POWER, 1e-3, "kw");
    define(Dimension.POWER, 1, "mw");
    define(Dimension.POWER, 1e3, "gw");
    define(Dimension.ENERGY, 1e-6, "wh");
    define(Dimension.ENERGY, 1e-3, "kwh");
    define(Dimension.ENERGY, 1, "mwh");
    define(Dimension.ENERGY, 1e3, "gwh");
    define(Dimension.DURATION, 1.0 / 3600, "s", "sec");
    define(Dimension.DURATION, 1.0 / 60, "min", "minutes");
    define(Dimension.DURATION, 1, "h", "hr", "hour", "hours");
    define(Dimension.DURATION, 24, "d", "day", "days");
    define(Dimension.FRACTION, 1, "fraction", "1", "-");
    define(Dimension.FRACTION, 0.01, "%", "percent");
  }

  private UnitSymbols() {}

  private static void define(Dimension dimension, double factor, String... symbols) {
    for (String symbol : symbols) {
      SIMPLE.put(symbol, new Unit(symbol, dimension, factor, ""));
    }
  }

  static @Nullable Unit parse(String symbol) {
    if (symbol.length() > LONGEST) {
      return null;
    }
    Unit simple = SIMPLE.get(symbol.replace("³", "3").replace("^3", "3").toLowerCase(Locale.ROOT));
    if (simple != null) {
      return new Unit(symbol, simple.dimension(), simple.factor(), "");
    }
    int slash = symbol.lastIndexOf('/');
    Unit per = slash < 0 ? null : parse(symbol.substring(slash + 1).strip());
    if (per == null) {
      return null;
    }
    String numerator = symbol.substring(0, slash).strip();
    Unit top = parse(numerator);
    return top == null ? money(symbol, numerator, per) : quotient(symbol, top, per);
  }

  private static @Nullable Unit money(String symbol, String numerator, Unit per) {
    String currency = SIGNS.getOrDefault(numerator, numerator).toUpperCase(Locale.ROOT);
    Dimension dimension =
        switch (per.dimension()) {
          case ENERGY -> Dimension.PRICE;
          case VOLUME -> Dimension.WATER_VALUE;
          case DURATION -> Dimension.MONEY_PER_HOUR;
          default -> null;
        };
    return dimension == null || !currency.matches("[A-Z]{3}")
        ? null
        : new Unit(symbol, dimension, 1 / per.factor(), currency);
  }

  private static @Nullable Unit quotient(String symbol, Unit top, Unit per) {
    double ratio = top.factor() / per.factor();
    if (per.dimension() == Dimension.DURATION) {
      return switch (top.dimension()) {
        case VOLUME -> new Unit(symbol, Dimension.FLOW, ratio / Plant.HM3_PER_M3S_HOUR, "");
        case FLOW -> new Unit(symbol, Dimension.RAMP, ratio, "");
        // The rule limits a day's fall, so a rate per hour would promise more than is kept.
        case LENGTH ->
            per.factor() == 24 ? new Unit(symbol, Dimension.DRAWDOWN, top.factor(), "") : null;
        default -> null;
      };
    }
    if (top.dimension() == Dimension.ENERGY && per.dimension() == Dimension.VOLUME) {
      return new Unit(symbol, Dimension.ENERGY_PER_VOLUME, ratio, "");
    }
    if (top.dimension() == Dimension.PRICE && per.dimension() == Dimension.POWER) {
      return new Unit(symbol, Dimension.PRICE_IMPACT, ratio, top.currency());
    }
    return null;
  }
}
