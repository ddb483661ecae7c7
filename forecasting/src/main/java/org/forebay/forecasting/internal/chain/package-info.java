/** Builds the planner's scenario chain. */
@NullMarked
package org.forebay.forecasting.internal.chain;

import org.jspecify.annotations.NullMarked;
