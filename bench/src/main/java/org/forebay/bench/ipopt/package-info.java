/** The day problem in its natural sparse form, solved by Ipopt. It shares no equation with nlp. */
@NullMarked
package org.forebay.bench.ipopt;

import org.jspecify.annotations.NullMarked;
