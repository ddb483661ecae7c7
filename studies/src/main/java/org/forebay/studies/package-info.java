/**
 * Single-horizon methods, one package each. All four are used alike: read a case or build it in
 * code, change its options from their {@code defaults()}, run, and take the result's figures, its
 * tables (one method for each CSV file) or {@code write} them.
 */
@NullMarked
package org.forebay.studies;

import org.jspecify.annotations.NullMarked;
