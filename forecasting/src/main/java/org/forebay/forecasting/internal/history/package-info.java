/** What is known of a site: its complete days, its sun and its seasons. */
@NullMarked
package org.forebay.forecasting.internal.history;

import org.jspecify.annotations.NullMarked;
