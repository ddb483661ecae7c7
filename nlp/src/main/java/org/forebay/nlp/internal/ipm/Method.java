package org.forebay.nlp.internal.ipm;

/** A way of leading an {@link Iterate} to a minimum. */
interface Method {
  /** Goes on from the point as it stands, and tells whether it met the {@link Tolerances}. */
  boolean minimise();

  /** The Newton steps of the last call. */
  int iterations();
}
