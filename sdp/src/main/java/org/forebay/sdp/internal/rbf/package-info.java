/** Cubic radial basis functions fitted to values and gradients. */
@NullMarked
package org.forebay.sdp.internal.rbf;

import org.jspecify.annotations.NullMarked;
