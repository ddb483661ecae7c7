package org.forebay.studies.windhydro;

import java.util.List;
import org.forebay.studies.internal.Results;

/**
 * A schedule, and how it responds to the wind's errors.
 *
 * @param schedule what the plant does if there is no error
 * @param responses empty for a fixed schedule
 */
public record WindHydroPolicy(Kind kind, Schedule schedule, List<Response> responses) {
  public WindHydroPolicy {
    responses = List.copyOf(responses);
  }

  /** How a policy was made. */
  public enum Kind {
    /** The best schedule for the mean wind. */
    MEAN_WIND,
    /** The mean of the Monte Carlo schedules. */
    SCENARIO_AVERAGE,
    /** A fixed schedule that holds for every wind in the box. */
    ROBUST_BOX,
    /** The same for the ellipsoid. Each row has one wind, so it equals the box's. */
    ROBUST_ELLIPSOID,
    /** Affine rules that hold for every wind in the box. */
    AFFINE_BOX,
    /** Affine rules that hold for every wind in the ellipsoid. */
    AFFINE_ELLIPSOID;

    /** Its name in result files, such as {@code mean-wind}. */
    public String label() {
      return Results.label(this);
    }
  }

  /**
   * The MW added to an hour's decisions for each MW by which the wind of errorHour beat its mean.
   * Hours count from 0.
   */
  public record Response(int hour, int errorHour, double wind, double pump, double turbine) {}
}
