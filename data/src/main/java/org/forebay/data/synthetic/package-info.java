/** Seeded, made-up series that look like measured ones, for examples, tests and benchmarks. */
@NullMarked
package org.forebay.data.synthetic;

import org.jspecify.annotations.NullMarked;
