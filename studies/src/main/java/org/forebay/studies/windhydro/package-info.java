/** Schedules of a wind farm with a pump, a reservoir and a turbine, under an uncertain forecast. */
@NullMarked
package org.forebay.studies.windhydro;

import org.jspecify.annotations.NullMarked;
