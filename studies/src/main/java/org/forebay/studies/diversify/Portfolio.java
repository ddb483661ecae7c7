package org.forebay.studies.diversify;

import java.util.List;

/**
 * Shares of capacity and the output that they give, per unit.
 *
 * @param shares in the order of the sites
 * @param rae the output that is reached with the confidence
 * @param crae the mean output in the hours below that, under the worst probabilities in doubt
 * @param plainCrae the same with all hours equally likely
 */
public record Portfolio(
    List<Double> shares, double mean, double deviation, double rae, double crae, double plainCrae) {
  public Portfolio {
    shares = List.copyOf(shares);
  }
}
