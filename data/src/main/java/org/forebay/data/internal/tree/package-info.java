/** YAML and JSON files as trees that know their lines. Not for users. */
@NullMarked
package org.forebay.data.internal.tree;

import org.jspecify.annotations.NullMarked;
