/** A day's outlook from a regression and the errors of similar past days. */
@NullMarked
package org.forebay.forecasting.internal.analogue;

import org.jspecify.annotations.NullMarked;
