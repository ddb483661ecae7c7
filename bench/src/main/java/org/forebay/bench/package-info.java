/** JMH benchmarks. */
@NullMarked
package org.forebay.bench;

import org.jspecify.annotations.NullMarked;
