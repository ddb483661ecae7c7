/** A policy's file, and the decisions made from it. None of it is public API. */
@NullMarked
package org.forebay.sdp.internal.policy;

import org.jspecify.annotations.NullMarked;
