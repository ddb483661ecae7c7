/**
 * The hydro model: its unknowns, rules and cash, in m3/s, hm3, m, MW and hours.
 *
 * <p>The unknowns of a plant are its turbine flow and, if it has a lake, the running total of its
 * outflow. Outflow, spill and storage are sums of a few of those, so water balances by construction
 * and the program needs no equation. To add an operating rule, write a {@link
 * org.forebay.nlp.internal.hydro.Rule} and list it there.
 */
@NullMarked
package org.forebay.nlp.internal.hydro;

import org.jspecify.annotations.NullMarked;
