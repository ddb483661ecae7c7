/** Series, calendars, units, plants, markets and scenario chains, and their files. */
@NullMarked
package org.forebay.data;

import org.jspecify.annotations.NullMarked;
