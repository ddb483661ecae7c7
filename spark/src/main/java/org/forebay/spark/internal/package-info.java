/** The command that {@code spark-submit} starts. */
@NullMarked
package org.forebay.spark.internal;

import org.jspecify.annotations.NullMarked;
