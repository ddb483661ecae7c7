package org.forebay.data;

import java.util.Optional;
import java.util.OptionalDouble;

/** The wind or solar power that is sold together with the hydropower. */
public sealed interface Renewable {

  enum Kind {
    WIND,
    SOLAR
  }

  /** A position in degrees, north and east positive. */
  record Site(double latitude, double longitude) {}

  /** Measured output, forecasts or both, from which a scenario chain is fitted. */
  record History(
      Kind kind,
      Optional<Series> actualMw,
      Optional<Series> forecastMw,
      OptionalDouble capacityMw,
      Optional<Site> site)
      implements Renewable {}

  /** The user's own scenario chain. */
  record Model(ScenarioChain chain) implements Renewable {}
}
