/** Sorts days into named types, and chooses how many. */
@NullMarked
package org.forebay.forecasting.internal.daytype;

import org.jspecify.annotations.NullMarked;
