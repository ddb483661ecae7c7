package org.forebay.sdp;

import java.util.List;
import java.util.Optional;

/**
 * A limit that a plan runs up against.
 *
 * @param plant empty for a limit of the market
 * @param setting its key in the case file, such as {@code outflow.ramp}
 * @param shareByDay the share of each day's hours at the limit, over the sampled paths
 */
public record BindingLimit(Optional<String> plant, String setting, List<Double> shareByDay) {
  public BindingLimit {
    shareByDay = List.copyOf(shareByDay);
  }
}
