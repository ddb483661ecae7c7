/** Checks of the day solver on seeded random rivers. */
@NullMarked
package org.forebay.bench.oracle;

import org.jspecify.annotations.NullMarked;
