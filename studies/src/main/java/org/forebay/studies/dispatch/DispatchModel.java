package org.forebay.studies.dispatch;

import org.forebay.data.Plant;
import org.forebay.studies.internal.Results;

/** How a dispatch ties power to water. */
public enum DispatchModel {
  /**
   * Turbine flow follows the error, every limit holds for every error in the band, and power is
   * that of {@link Plant#powerMw}.
   */
  PHYSICAL,
  /**
   * The paper's LP (25): power follows the error inside McCormick envelopes, and water does not.
   */
  PUBLISHED;

  /** Its name in options and result files, such as {@code physical}. */
  public String label() {
    return Results.label(this);
  }
}
