/** The widget that shows a chart. */
@NullMarked
package org.keelwind.ui.results.chart;

import org.jspecify.annotations.NullMarked;
