/** Seeded random cases, synthetic throughout, for property tests and for trying the solver. */
@NullMarked
package org.forebay.rivers;

import org.jspecify.annotations.NullMarked;
