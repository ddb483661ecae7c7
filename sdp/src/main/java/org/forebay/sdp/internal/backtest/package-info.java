/** The walk through history. None of it is public API. */
@NullMarked
package org.forebay.sdp.internal.backtest;

import org.jspecify.annotations.NullMarked;
