package org.forebay.data;

/** The input is well formed, but no operation can keep its rules. */
public final class InfeasibleException extends RuntimeException {
  /** The problem and the remedy are whole sentences. */
  public InfeasibleException(Place place, String problem, String remedy) {
    super(place.prefix() + problem + "\n" + remedy);
  }
}
