/** What the studies share. Not for users: it may change in any release. */
@NullMarked
package org.forebay.studies.internal;

import org.jspecify.annotations.NullMarked;
