/** What every part of the module uses. Nothing here or below is part of the API. */
@NullMarked
package org.forebay.forecasting.internal;

import org.jspecify.annotations.NullMarked;
