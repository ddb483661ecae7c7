/** From history to day types, Markov chains and scenario chains. */
@NullMarked
package org.forebay.forecasting;

import org.jspecify.annotations.NullMarked;
