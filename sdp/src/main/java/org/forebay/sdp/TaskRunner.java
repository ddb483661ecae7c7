package org.forebay.sdp;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * Runs independent tasks somewhere: on this machine's threads by default, or on a cluster. The
 * planner hands it one job for each day of the recursion, and no result depends on the runner.
 *
 * @see PlanOptions#withRunner
 */
public interface TaskRunner {
  /**
   * Tasks that are numbered from 0. A task gives the same result wherever and however often it is
   * run. The serial form is only for other JVMs that run the same version of Forebay.
   *
   * @param <T> the result of a task
   */
  interface Job<T extends Serializable> extends Serializable {
    /** How many tasks there are. */
    int tasks();

    /** Something that runs tasks by their number, on one thread, with a workspace of its own. */
    IntFunction<T> newWorker();

    /** Whether tasks take so little time that a cluster should send several at once. */
    default boolean hasShortTasks() {
      return false;
    }
  }

  /**
   * Runs every task, and returns once all results have been handed over.
   *
   * @param results takes each task's result and number once, in any order and from any thread
   * @throws CancellationException if the calling thread is interrupted
   */
  <T extends Serializable> void run(Job<T> job, ObjIntConsumer<T> results);
}
