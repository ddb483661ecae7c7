package org.forebay.studies.internal;

import java.util.concurrent.CancellationException;

/** Ends a job whose thread is interrupted. The thread keeps its interrupt status. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  public static CancellationException cancelled() {
    return new CancellationException("The run was interrupted.");
  }
}
