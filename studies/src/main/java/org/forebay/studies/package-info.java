/** Single-horizon methods, one package each. */
@NullMarked
package org.forebay.studies;

import org.jspecify.annotations.NullMarked;
