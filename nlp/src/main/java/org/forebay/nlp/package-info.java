/** One day: the commitment and the hourly releases. */
@NullMarked
package org.forebay.nlp;

import org.jspecify.annotations.NullMarked;
