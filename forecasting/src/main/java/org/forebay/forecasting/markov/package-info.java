/** Markov chains over day types that remember more than one day. */
@NullMarked
package org.forebay.forecasting.markov;

import org.jspecify.annotations.NullMarked;
