package org.forebay.sdp.internal;

import org.forebay.nlp.internal.ipm.Lanes;
import org.forebay.sdp.TaskRunner;

/**
 * What a run computes with, and what counts its solves.
 *
 * @param runner takes the stages of the recursion; all else is for the workers
 */
public record Engine(Workers workers, TaskRunner runner, Lanes lanes, Tally tally) {
  /** With everything on this machine. */
  public Engine(Workers workers, Lanes lanes, Tally tally) {
    this(workers, workers, lanes, tally);
  }
}
