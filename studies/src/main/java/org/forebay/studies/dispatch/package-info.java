/**
 * Meeting a load from a cascade whatever the sun and the rivers do, after Apostolopoulou, De Greve
 * and McCulloch (2018). Start at {@link org.forebay.studies.dispatch.Dispatcher}.
 */
@NullMarked
package org.forebay.studies.dispatch;

import org.jspecify.annotations.NullMarked;
