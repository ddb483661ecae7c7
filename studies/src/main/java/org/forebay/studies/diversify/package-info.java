/** Shares of wind capacity among sites that keep output highest in the worst hours. */
@NullMarked
package org.forebay.studies.diversify;

import org.jspecify.annotations.NullMarked;
