/** Day-ahead bids of a fixed-head pumped-storage plant, alone or beside a wind farm. */
@NullMarked
package org.forebay.studies.pumped;

import org.jspecify.annotations.NullMarked;
