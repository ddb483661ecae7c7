/** Seeded random cases, synthetic throughout, for property tests and for trying the solver. */
@NullMarked
package org.forebay.data.internal.random;

import org.jspecify.annotations.NullMarked;
