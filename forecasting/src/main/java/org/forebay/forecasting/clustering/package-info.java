/** Groups series by their shape. */
@NullMarked
package org.forebay.forecasting.clustering;

import org.jspecify.annotations.NullMarked;
