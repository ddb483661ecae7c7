/** The readers of case and chain files. Not for users. */
@NullMarked
package org.forebay.data.internal.cases;

import org.jspecify.annotations.NullMarked;
