/** Time series with gaps, weighted samples and the distributions fitted to them. */
@NullMarked
package org.keelwind.physics.statistics;

import org.jspecify.annotations.NullMarked;
