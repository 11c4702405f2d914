/** Reads metocean records into time series. */
@NullMarked
package org.keelwind.site.records;

import org.jspecify.annotations.NullMarked;
