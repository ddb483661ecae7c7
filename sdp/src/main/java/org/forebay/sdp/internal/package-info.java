/** The workings of the recursion and the simulation. None of it is public API. */
@NullMarked
package org.forebay.sdp.internal;

import org.jspecify.annotations.NullMarked;
