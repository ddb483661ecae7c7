package org.forebay.studies.windhydro;

/**
 * How a policy fared in winds that it had not seen.
 *
 * @param meanProfit with the water gained or lost against the end level priced in
 * @param standardError of that mean; NaN for a single wind
 * @param missedHours the mean number of hours below the whole of the least delivery
 * @param missedMwh the mean energy by which they fell short
 * @param shareWithMiss the share of winds with such an hour
 * @param brokenHours the mean number of hours below even the share alpha that was promised
 */
public record WindHydroReplay(
    WindHydroPolicy policy,
    double meanProfit,
    double standardError,
    double leastProfit,
    double missedHours,
    double missedMwh,
    double shareWithMiss,
    double brokenHours) {}
