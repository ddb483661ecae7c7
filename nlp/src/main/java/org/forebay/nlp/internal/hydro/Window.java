package org.forebay.nlp.internal.hydro;

import org.forebay.data.Horizon;

/**
 * The hours of the horizon that a program covers.
 *
 * @param from the first hour
 * @param until the hour after the last that makes power and cash
 * @param waterUntil the hour after the last in which water flows and the rules hold
 */
public record Window(int from, int until, int waterUntil) {

  /** A day, with the hours after it in which its releases must still keep rules downstream. */
  public static Window ofDay(Basin basin, int day) {
    Horizon horizon = basin.horizon();
    int until = horizon.firstHour(day + 1);
    return new Window(
        horizon.firstHour(day),
        until,
        Math.min(until + PassingWater.hours(basin), horizon.hours()));
  }

  /** Every hour at once. */
  public static Window of(Horizon horizon) {
    return new Window(0, horizon.hours(), horizon.hours());
  }

  /** These hours, which must also leave a way to keep the rules to the end of the horizon. */
  public Window lookingAhead(Horizon horizon) {
    return new Window(from, until, horizon.hours());
  }
}
