/** The forebay command. */
@NullMarked
package org.forebay.cli;

import org.jspecify.annotations.NullMarked;
