package org.forebay.data;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A unit of measure, such as kcfs or USD/kaf.
 *
 * @param factor how many internal units one of this unit makes
 * @param currency a code such as USD, or empty for a unit without money
 */
public record Unit(String symbol, Dimension dimension, double factor, String currency) {

  public Unit {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InputException(
          "The factor of " + symbol + " is " + factor + ".", "Give one above 0.");
    }
  }

  /** The unit with this symbol, if there is one. */
  public static Optional<Unit> find(String symbol) {
    return Optional.ofNullable(UnitSymbols.parse(symbol.strip()));
  }

  /**
   * The unit with this symbol.
   *
   * @param allowed the dimensions that it may have; any, if none is given
   * @throws InputException if it is unknown, or of another dimension
   */
  public static Unit of(String symbol, Dimension... allowed) {
    Unit unit = find(symbol).orElse(null);
    if (unit != null && (allowed.length == 0 || List.of(allowed).contains(unit.dimension))) {
      return unit;
    }
    StringJoiner wanted = new StringJoiner(" or ");
    StringJoiner examples =
        new StringJoiner(", or else ").setEmptyValue("m3/s, hm3, m, MW or USD/MWh");
    for (Dimension dimension : allowed) {
      wanted.add(dimension.description());
      examples.add(dimension.commonUnits(unit == null ? "" : unit.currency));
    }
    throw new InputException(
        unit == null
            ? "\"" + symbol + "\" is not a known unit."
            : symbol + " measures " + unit.dimension.description() + ", not " + wanted + ".",
        "Use a unit such as " + examples + ".");
  }

  /** From this unit to the internal one of its dimension. */
  public double toInternal(double value) {
    return value * factor;
  }

  /** From the internal unit of its dimension to this one. */
  public double fromInternal(double value) {
    return value / factor;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
