/** The metocean analysis: normal and extreme conditions from time series. */
@NullMarked
package org.keelwind.site.climate;

import org.jspecify.annotations.NullMarked;
