package org.forebay.data;

/** What a quantity measures. Each dimension has one internal unit. */
public enum Dimension {
  FLOW("a flow", "m3/s", "m3/s, m3/h, cfs or kcfs"),
  RAMP("a change of flow per hour", "m3/s/h", "m3/s/h, cfs/h or kcfs/h"),
  VOLUME("a volume", "hm3", "hm3, m3, af or kaf"),
  LENGTH("a length", "m", "m or ft"),
  DRAWDOWN("a length per day", "m/day", "m/day or ft/day"),
  POWER("a power", "MW", "kW, MW or GW"),
  ENERGY("an energy", "MWh", "kWh, MWh or GWh"),
  DURATION("a duration", "h", "min, h or day"),
  ENERGY_PER_VOLUME("an energy per volume", "MWh/hm3", "MWh/hm3, MWh/m3 or kWh/m3"),
  PRICE("money per energy", "¤/MWh", "¤/MWh or ¤/kWh"),
  PRICE_IMPACT("a price per MW", "¤/MWh/MW", "¤/MWh/MW or ¤/MWh/GW"),
  WATER_VALUE("money per volume", "¤/hm3", "¤/hm3, ¤/m3 or ¤/kaf"),
  MONEY_PER_HOUR("money per hour", "¤/h", "¤/h or ¤/day"),
  FRACTION("a fraction", "fraction", "fraction or %");

  private final String description;
  private final String symbol;
  private final String examples;

  Dimension(String description, String symbol, String examples) {
    this.description = description;
    this.symbol = symbol;
    this.examples = examples;
  }

  /** The unit that the library computes in. The currency may be empty. */
  public Unit internalUnit(String currency) {
    String money = currency.isEmpty() ? "money" : currency;
    return new Unit(symbol.replace("¤", money), this, 1, symbol.contains("¤") ? currency : "");
  }

  /** For messages, such as "a flow". */
  public String description() {
    return description;
  }

  /** For messages, such as "m or ft". */
  String commonUnits(String currency) {
    return examples.replace("¤", currency.isEmpty() ? "USD" : currency);
  }
}
