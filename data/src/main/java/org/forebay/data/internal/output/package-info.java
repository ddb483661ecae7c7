/** How every command writes its results. */
@NullMarked
package org.forebay.data.internal.output;

import org.jspecify.annotations.NullMarked;
