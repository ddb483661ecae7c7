package org.forebay.data;

/** Hears how a long job is going. Calls may come from any thread, but never two at once. */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = new Progress() {};

  /** The named phase has finished {@code done} of its {@code total} steps. */
  default void advanced(String phase, long done, long total) {}

  /** Something that the user should know, though the job goes on. */
  default void warn(String message) {}
}
