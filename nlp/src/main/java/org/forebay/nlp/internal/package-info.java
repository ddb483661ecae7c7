/**
 * One day: the commitment and the hourly releases, given what the water left over is worth.
 *
 * <p>This module serves the recursion and the benchmarks. None of it is public API.
 */
@NullMarked
package org.forebay.nlp.internal;

import org.jspecify.annotations.NullMarked;
