/** The methods behind a forecast model, and its file. */
@NullMarked
package org.forebay.forecasting.internal.model;

import org.jspecify.annotations.NullMarked;
