package org.forebay.nlp.internal.hydro;

import org.forebay.nlp.internal.ipm.Expression;

/** The water at the start of a program's window, in terms of the program's parameters. */
public interface Start {
  Expression storage(Site site);

  /** The storage when the first day of the window began. */
  Expression dawnStorage(Site site);

  /** The outflow some hours before the window; 1 is the last hour. */
  Expression outflowAgo(Site site, int hours);

  /**
   * For how many hours of the window a site's outflow rests on assumed water, and keeps no rule.
   */
  int assumedHours(Site site);

  /** Whether the outflow of the hour before is known, so that the first hour has a ramp limit. */
  boolean knowsLastOutflow(Site site);
}
