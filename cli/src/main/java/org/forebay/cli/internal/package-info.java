/** What the {@code forebay} command shares with the Spark job. No part of the API. */
@NullMarked
package org.forebay.cli.internal;

import org.jspecify.annotations.NullMarked;
