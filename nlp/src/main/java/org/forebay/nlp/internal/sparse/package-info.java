/**
 * Sparse linear algebra on many matrices of one pattern at once. It knows nothing of optimisation.
 *
 * <p>Every array here holds <em>lanes</em>: with width W, the number in slot i of lane l is at
 * index {@code i * W + l}, so that one vector instruction serves W matrices.
 */
@NullMarked
package org.forebay.nlp.internal.sparse;

import org.jspecify.annotations.NullMarked;
