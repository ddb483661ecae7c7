/** From the bytes of users' files to lines of text, within limits. Not for users. */
@NullMarked
package org.forebay.data.internal.text;

import org.jspecify.annotations.NullMarked;
