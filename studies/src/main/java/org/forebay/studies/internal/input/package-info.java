/** What the studies' case files and checks have in common. Not for users. */
@NullMarked
package org.forebay.studies.internal.input;

import org.jspecify.annotations.NullMarked;
