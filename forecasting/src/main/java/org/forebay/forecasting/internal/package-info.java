/** What the commands need, and users should not call. */
@NullMarked
package org.forebay.forecasting.internal;

import org.jspecify.annotations.NullMarked;
