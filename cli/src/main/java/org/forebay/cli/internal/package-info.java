/** The commands, each a thin call into the library. The command for Spark shares some. */
@NullMarked
package org.forebay.cli.internal;

import org.jspecify.annotations.NullMarked;
