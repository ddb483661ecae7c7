package org.forebay.data.internal.cases;

import org.forebay.data.Dimension;
import org.forebay.data.Market;
import org.forebay.data.Progress;
import org.forebay.data.internal.tree.Node;

/** Reads {@code market}. */
record MarketReader(Quantities quantities, SeriesSpecs specs, Progress progress) {

  Market read(Node market) {
    market.allow("price", "surplus_discount", "shortfall_premium", "price_impact", "commitment");
    Market terms =
        Market.at(specs.series(market.get("price"), Dimension.PRICE))
            .withSpreads(
                market.find("surplus_discount").map(this::spread).orElse(0.0),
                market.find("shortfall_premium").map(this::spread).orElse(0.0))
            .withPriceImpact(
                market
                    .find("price_impact")
                    .map(spec -> quantities.nonNegative(spec, Dimension.PRICE_IMPACT))
                    .orElse(0.0));
    return market.find("commitment").map(spec -> withCommitment(terms, spec)).orElse(terms);
  }

  private double spread(Node spec) {
    double share = quantities.nonNegative(spec, Dimension.FRACTION);
    if (share > 1) {
      progress.warn(
          spec.place().prefix()
              + spec.name()
              + " is "
              + spec.text()
              + ", which is more than the whole price. Write 15 percent as 0.15 or 15 %.");
    }
    return share;
  }

  private Market withCommitment(Market terms, Node commitment) {
    commitment.allow("blocks", "min", "max");
    double min = commitment.find("min").map(this::power).orElse(Double.NEGATIVE_INFINITY);
    double max = commitment.find("max").map(this::power).orElse(Double.POSITIVE_INFINITY);
    Market.Blocks blocks =
        commitment.find("blocks").map(MarketReader::blocks).orElse(Market.Blocks.HOURLY);
    return commitment.locate(() -> terms.withCommitment(blocks, min, max));
  }

  private double power(Node spec) {
    return quantities.value(spec, Dimension.POWER);
  }

  private static Market.Blocks blocks(Node spec) {
    return switch (spec.oneOf("hourly", "flat", "peak-offpeak")) {
      case "hourly" -> Market.Blocks.HOURLY;
      case "flat" -> Market.Blocks.FLAT;
      default -> Market.Blocks.PEAK_OFFPEAK;
    };
  }
}
