package org.forebay.studies.dispatch;

import java.util.SortedMap;
import java.util.TreeMap;
import org.forebay.studies.internal.lp.Linear;

/**
 * A quantity that is affine in the errors.
 *
 * @param nominal its value if there is no error
 * @param responses by error, its change per unit of that error
 */
record Uncertain(Linear nominal, SortedMap<Integer, Linear> responses) {
  static Uncertain certain(Linear value) {
    return new Uncertain(value, new TreeMap<>());
  }

  Uncertain plus(double factor, Uncertain other) {
    SortedMap<Integer, Linear> sum = new TreeMap<>(responses);
    other.responses.forEach(
        (error, response) -> sum.merge(error, response.times(factor), Linear::plus));
    return new Uncertain(nominal.plus(factor, other.nominal), sum);
  }

  Linear response(int error) {
    return responses.getOrDefault(error, Linear.ZERO);
  }
}
