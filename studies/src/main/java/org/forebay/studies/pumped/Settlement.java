package org.forebay.studies.pumped;

import org.forebay.studies.internal.input.Checks;

/**
 * What the market pays for straying from a bid. Both factors are shares of the price's size, so
 * straying never pays at a negative price either.
 */
public record Settlement(double surplusDiscount, double shortfallPremium) {
  public Settlement {
    Checks.nonNegative("surplus_discount", surplusDiscount);
    Checks.nonNegative("shortfall_premium", shortfallPremium);
  }

  /** The cash for delivering this much more than the bid; a shortfall is negative. */
  public double cash(double imbalanceMwh, double price) {
    double spread = imbalanceMwh > 0 ? -surplusDiscount : shortfallPremium;
    return imbalanceMwh * (price + spread * Math.abs(price));
  }
}
