/** Series that come from tables on disk. Not for users. */
@NullMarked
package org.forebay.data.internal.series;

import org.jspecify.annotations.NullMarked;
