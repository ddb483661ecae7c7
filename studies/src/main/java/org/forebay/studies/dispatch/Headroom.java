package org.forebay.studies.dispatch;

/**
 * How much a cascade can absorb. It may have to spill to do so. Each figure leaves a schedule, and
 * lies within a thousandth of the range searched of one that leaves none.
 *
 * @param largestUncertainty as a share of the renewable forecast, at most 1
 * @param largestScale the greatest factor on the renewable output and its band
 * @param largestCapacityMw that factor times the capacity, or times the forecast's peak if the case
 *     states none
 */
public record Headroom(double largestUncertainty, double largestScale, double largestCapacityMw) {}
