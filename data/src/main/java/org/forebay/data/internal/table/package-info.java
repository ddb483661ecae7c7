/** From text files and workbooks to rows of cells, and from cells to numbers. Not for users. */
@NullMarked
package org.forebay.data.internal.table;

import org.jspecify.annotations.NullMarked;
