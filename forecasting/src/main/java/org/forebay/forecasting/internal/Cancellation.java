package org.forebay.forecasting.internal;

import java.util.concurrent.CancellationException;

/** Lets a long job be stopped by interrupting the thread that began it. */
public final class Cancellation {
  private Cancellation() {}

  /** The thread stays interrupted. */
  public static void check() {
    check(Thread.currentThread());
  }

  /** For work that a library does on other threads. */
  public static void check(Thread caller) {
    if (caller.isInterrupted()) {
      throw new CancellationException("The run was interrupted.");
    }
  }
}
