/** Runs the recursion on a Spark cluster. Start from {@link org.forebay.spark.SparkRunner}. */
@NullMarked
package org.forebay.spark;

import org.jspecify.annotations.NullMarked;
