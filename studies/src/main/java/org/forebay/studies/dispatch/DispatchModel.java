package org.forebay.studies.dispatch;

import java.util.Locale;
import org.forebay.data.Plant;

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

  /** The name in options and result files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
