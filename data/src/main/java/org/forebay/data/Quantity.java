package org.forebay.data;

import org.forebay.data.internal.tree.Numeral;

/** A number with its unit, such as 280 kcfs. */
public record Quantity(double value, Unit unit) {

  /**
   * Reads text such as {@code "280 kcfs"}. A bare number is in the internal unit.
   *
   * @param allowed the dimensions that it may have; a bare number has the first
   * @throws InputException if it is no quantity, or one of another dimension
   */
  public static Quantity parse(String text, Dimension... allowed) {
    Numeral numeral = Numeral.leading(text).orElse(null);
    if (numeral == null || (allowed.length == 0 && numeral.rest().isEmpty())) {
      throw new InputException(
          "\"" + text + "\" is not a number with a unit.",
          "Write it like 1250.5 m3/s: a decimal point, and no separator between thousands.");
    }
    if (numeral.rest().isEmpty()) {
      return new Quantity(numeral.value(), allowed[0].internalUnit(""));
    }
    return new Quantity(numeral.value(), Unit.of(numeral.rest(), allowed));
  }

  /** The value in the internal unit of its dimension. */
  public double internal() {
    return unit.toInternal(value);
  }

  /** The value in another unit of the same dimension and currency. */
  public double in(Unit other) {
    boolean exchange =
        !unit.currency().isEmpty()
            && !other.currency().isEmpty()
            && !unit.currency().equals(other.currency());
    if (other.dimension() != unit.dimension() || exchange) {
      throw new InputException(
          unit + " cannot be converted to " + other + ".",
          "Use " + unit.dimension().commonUnits(unit.currency()) + ".");
    }
    return other.fromInternal(internal());
  }
}
