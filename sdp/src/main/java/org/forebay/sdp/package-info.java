/** The week: value functions, Bellman recursion, policy and simulation. */
@NullMarked
package org.forebay.sdp;

import org.jspecify.annotations.NullMarked;
