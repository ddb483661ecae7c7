/** From written dates and times to instants. Not for users. */
@NullMarked
package org.forebay.data.internal.time;

import org.jspecify.annotations.NullMarked;
