/** Draws the charts of results as images and as SVG, with no display. */
@NullMarked
package org.keelwind.charts;

import org.jspecify.annotations.NullMarked;
