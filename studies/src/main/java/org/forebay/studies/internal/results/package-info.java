/** The result files of studies, to which a command adds its report. Not for users. */
@NullMarked
package org.forebay.studies.internal.results;

import org.jspecify.annotations.NullMarked;
