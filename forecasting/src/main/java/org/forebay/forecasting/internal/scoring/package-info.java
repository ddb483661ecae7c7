/** Scores forecasts against baselines, and writes the scores. */
@NullMarked
package org.forebay.forecasting.internal.scoring;

import org.jspecify.annotations.NullMarked;
