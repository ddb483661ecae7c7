/** What the tests of every module share. */
@NullMarked
package org.forebay.testing;

import org.jspecify.annotations.NullMarked;
